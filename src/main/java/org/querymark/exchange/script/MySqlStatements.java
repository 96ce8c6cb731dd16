package org.querymark.exchange.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/** Translates the statements of a MySQL dump, after {@link MySqlText} has respelled them. */
final class MySqlStatements {
    private static final Pattern TABLE =
            Pattern.compile("(create|alter) table (?:if not exists )?(?:\\S+ \\. )?(\\S+) .*", Pattern.DOTALL);
    private static final Pattern INSERT =
            Pattern.compile("(?i)(?:insert|replace)(?:\\s+(?:low_priority|delayed))?(\\s+ignore)?(?:\\s+into\\b)?");
    private static final Pattern REFERENCES = Pattern.compile("(?i)\\breferences\\s+([^\\s(]+)");
    private static final Pattern VALUE = Pattern.compile("(?i)^(\\s*+[^\\s(]++\\s*+(?:\\([^)]*+\\)\\s*+)?)value\\b");
    private static final Pattern INDEX = Pattern.compile(
            "(?is)create\\s+(unique\\s+|fulltext\\s+|spatial\\s+)?index\\s.*?\\son\\s+([^\\s(]+)\\s*(\\(.*)");
    private static final String PLAIN_INDEXES = "MySQL's indexes that are not keys";
    private static final String UNNAMED = "(?is)(?:constraint (?:\\S+ )?)?";

    private final StatementSorter sorter;
    private final Skipped skipped;
    private final List<ScriptStatement> foreignKeys = new ArrayList<>();
    private final Set<String> databases = new TreeSet<>();

    MySqlStatements(StatementSorter sorter, Skipped skipped) {
        this.sorter = sorter;
        this.skipped = skipped;
    }

    void add(ScriptStatement original) {
        ScriptStatement statement = withoutDatabase(original);
        Matcher insert = INSERT.matcher(statement.sql());
        if (insert.lookingAt()) {
            String conflicts = insert.group(1) == null ? "" : " ON CONFLICT DO NOTHING";
            String rest = VALUE.matcher(statement.sql().substring(insert.end())).replaceFirst("$1VALUES");
            sorter.add(statement.with("INSERT INTO" + rest + conflicts), skipped);
            return;
        }
        String opening = statement.opening();
        Matcher table = TABLE.matcher(opening);
        Matcher index = INDEX.matcher(statement.sql());
        if (opening.matches("(?:use|(?:create|drop) (?:schema|database)) .*")) {
            databases.add(opening.replaceFirst("^(?:use|\\w+ \\w+) (?:if (?:not )?exists )?(\\S+).*", "$1"));
            skipped.skip(statement.line(), Needless.DATABASES.title());
        } else if (opening.matches("alter table \\S+ (?:disable|enable) keys")) {
            skipped.skip(statement.line(), "MySQL's settings");
        } else if (index.matches()) {
            String kind = Objects.toString(index.group(1), "index ");
            alterTable(
                    statement.with("ALTER TABLE " + index.group(2) + " ADD " + kind + index.group(3)), index.group(2));
        } else if (table.matches() && table.group(1).equals("alter")) {
            alterTable(statement, table.group(2));
        } else if (table.matches() && opening.matches("(?s)create table (?:if not exists )?\\S+ \\( .*")) {
            createTable(statement, table.group(2));
        } else if (opening.matches("(?s)create .*\\bview .*")) {
            sorter.add(
                    statement.with(
                            statement.sql().replaceFirst("(?is)^create\\b.*?\\bview\\b", "CREATE OR REPLACE VIEW")),
                    skipped);
        } else {
            sorter.add(statement, skipped);
        }
    }

    /** Adds the foreign keys that refer to tables further down, which MySQL allows while its checks are off. */
    void finish() {
        foreignKeys.forEach(key -> sorter.add(key, skipped));
    }

    /** MySQL Workbench writes the database before every table, and here there is only one. */
    private ScriptStatement withoutDatabase(ScriptStatement statement) {
        String sql = statement.sql();
        for (String database : databases) {
            if (sql.contains(database + ".")) {
                sql = sql.replaceAll(
                        "(?i:(\\b(?:table|exists|into|references|on|view)\\s+))" + Pattern.quote(database + "."), "$1");
            }
        }
        return sql.equals(statement.sql()) ? statement : statement.with(sql);
    }

    private void createTable(ScriptStatement statement, String table) {
        List<Token> tokens = Lexer.tokens(statement.sql());
        int open = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).is("("))
                .findFirst()
                .orElseThrow();
        if (table.startsWith("\"")) {
            skipped.change(statement.line(), MySqlColumn.quotingNote(table));
        }
        List<String> items = new ArrayList<>();
        for (List<Token> item : items(tokens.subList(open + 1, tokens.size()))) {
            Optional<String> translated = item(statement, item);
            Matcher references = REFERENCES.matcher(translated.orElse(""));
            boolean forward = references.find()
                    && translated.orElseThrow().matches(UNNAMED + "foreign key.*")
                    && !sorter.hasTable(references.group(1).toLowerCase(Locale.ROOT));
            if (forward) {
                foreignKeys.add(statement.derive("ALTER TABLE " + table + " ADD " + translated.orElseThrow()));
            } else {
                translated.ifPresent(items::add);
            }
        }
        sorter.add(
                statement.with("CREATE TABLE " + table + " (\n    " + String.join(",\n    ", items) + "\n)"), skipped);
    }

    /** phpMyAdmin adds keys and AUTO_INCREMENT after the rows. */
    private void alterTable(ScriptStatement statement, String table) {
        List<Token> tokens = Lexer.tokens(statement.sql());
        for (List<Token> action : items(tokens.subList(3, tokens.size()))) {
            String text = MySqlColumn.text(action);
            if (action.get(0).is("add") && action.size() > 2) {
                item(statement, action.subList(action.get(1).is("column") ? 2 : 1, action.size()))
                        .ifPresent(
                                item -> sorter.add(statement.derive("ALTER TABLE " + table + " ADD " + item), skipped));
            } else if (text.matches("(?is)modify .* auto_increment\\b.*|(?:auto_increment|engine) ?=.*")) {
                skipped.skip(statement.line(), "MySQL's settings");
            } else {
                sorter.add(statement.derive("ALTER TABLE " + table + " " + text), skipped);
            }
        }
    }

    private Optional<String> item(ScriptStatement statement, List<Token> item) {
        String text = MySqlColumn.text(item);
        if (text.matches("(?is)(?:fulltext|spatial|key|index)\\b[^(]*\\( ?[^\\d' ].*")) {
            skipped.skip(statement.line(), PLAIN_INDEXES);
            return Optional.empty();
        }
        if (text.matches(UNNAMED + "(?:unique\\b|primary key).*\\(.*")) {
            // These names are a table's own in MySQL, and would clash in PostgreSQL.
            String columns = text.substring(text.indexOf('(')).replaceAll("(?i)\\(\\d+\\)| (?:asc|desc)\\b", "");
            return Optional.of((text.matches(UNNAMED + "unique\\b.*") ? "UNIQUE " : "PRIMARY KEY ")
                    + columns.substring(0, columns.indexOf(')') + 1));
        }
        if (text.matches(UNNAMED + "(?:foreign key|check)\\b.*")) {
            return Optional.of(text.replaceFirst("(?i)foreign key [^ (]+ ?\\(", "FOREIGN KEY ("));
        }
        return Optional.of(new MySqlColumn(item).translate(note -> skipped.change(statement.line(), note)));
    }

    /** The runs of tokens between commas, up to the parenthesis that closes the list. */
    static List<List<Token>> items(List<Token> tokens) {
        List<List<Token>> items = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i <= tokens.size() && depth >= 0; i++) {
            boolean atEnd = i == tokens.size();
            depth += atEnd ? 0 : MySqlColumn.depthChange(tokens.get(i));
            if (atEnd || depth < 0 || (depth == 0 && tokens.get(i).is(","))) {
                items.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        items.removeIf(List::isEmpty);
        return items;
    }
}
