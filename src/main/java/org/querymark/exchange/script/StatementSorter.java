package org.querymark.exchange.script;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;

/** Sends each statement to the schema or to the rows, or skips it. */
final class StatementSorter {
    private static final String OBJECT =
            "(table|view|index|sequence|schema|type|domain|function|procedure|aggregate|extension)";
    private static final Pattern CREATE =
            Pattern.compile("create (?:or replace )?(?:unique |unlogged |materialized |recursive )?" + OBJECT
                    + " (?:if not exists )?(?:\\S+ \\. )?(\\S+).*");
    private static final Pattern DROP = Pattern.compile("drop (?:materialized )?" + OBJECT + " (?:if exists )?(.*)");
    private static final Pattern RENAME = Pattern.compile("alter " + OBJECT + " .* rename to (\\S+)");
    private static final Pattern INDEX =
            Pattern.compile("create (?:unique )?index .*?on (?:only )?(?:\\S+ \\. )?(\\S+).*");
    private static final Pattern TABLE_AS = Pattern.compile(
            "create (?:unlogged )?table (?:if not exists )?((?:\\S+ \\. )?\\S+) (?:\\( [^()]* \\) )?as .*");
    private static final Pattern KEPT_SETTING = Pattern.compile(
            "set (?:session |local )?(?:search_path|schema|datestyle|timezone|time zone|check_function_bodies) .*");
    private static final Pattern INCLUDE =
            Pattern.compile("(?i)(?:\\\\(?:i|ir|include|include_relative)|source)\\s++'?([^'\\s;]++)[^\\n]*+");
    private static final Pattern END_OF_ROWS = Pattern.compile("(?m)^\\\\\\.\\s*+\\z");
    private static final Pattern SWALLOWED =
            Pattern.compile("(?i)\\n\\s*+(?:create\\s+(?:table|view)|insert\\s+into)\\s");
    private static final Pattern WITH_DATA = Pattern.compile("(?i)\\swith\\s+(?:no\\s+)?data$");
    private static final Pattern OWNER = Pattern.compile("(?i)\\sowner\\s+to\\s+\\S+$");
    private static final Pattern DEFINITION = Pattern.compile("(?i)\\b(?:create|alter|drop)\\s");
    private static final Pattern ALWAYS_IDENTITY = Pattern.compile("(?i)always\\s+as\\s+identity");

    private final ScriptPart schema = new ScriptPart();
    private final ScriptPart rows = new ScriptPart();
    private final Set<String> created = new HashSet<>();
    private final Map<String, DeclaredTable> tables = new LinkedHashMap<>();
    private final ScriptFiles files;
    private @Nullable ScriptPart latest;
    private boolean hasIdentity;

    StatementSorter(ScriptFiles files) {
        this.files = files;
    }

    List<DeclaredTable> tables() {
        return List.copyOf(tables.values());
    }

    ScriptPart schema() {
        return schema;
    }

    ScriptPart rows() {
        return rows;
    }

    boolean hasTable(String name) {
        return created.contains("table " + name);
    }

    void add(ScriptStatement statement, Skipped skipped) {
        if (statement.sql().isEmpty()) {
            if (latest != null) {
                latest.addComments(statement.lead());
            }
            latest = null;
        } else if (statement.startsWith("insert")) {
            keep(rows, hasIdentity ? overriding(statement) : statement);
        } else if (statement.sql().startsWith("\\copy")) {
            add(statement.with(statement.sql().substring(1)), skipped);
        } else if (statement.startsWith("copy") && CopyBlock.source(statement).isPresent()) {
            copy(statement, CopyBlock.source(statement).orElseThrow().value(), skipped);
        } else {
            sort(statement, statement.opening(), skipped);
        }
    }

    private void copy(ScriptStatement copy, String path, Skipped skipped) {
        InputFile file = files.rowsAt(path)
                .orElseThrow(() -> copy.refuse("COPY reads `" + Folder.fileName(path)
                        + "`, which was not given. Give that file too, or put its rows in the script."));
        String block = END_OF_ROWS.matcher(files.textOf(file)).replaceFirst("");
        new CopyBlock(copy).insertRows(file.name(), block, 1, insert -> add(insert, skipped));
    }

    private void sort(ScriptStatement statement, String opening, Skipped skipped) {
        Matcher include = INCLUDE.matcher(statement.sql());
        if (include.matches() && files.hasScript(include.group(1))) {
            skipped.skip(statement.line(), "the naming of files that are read anyway");
            return;
        }
        if (include.matches() || opening.matches("(?:source|load data) .*")) {
            throw statement.refuse(
                    "a script cannot read another file. Give that file too, or put its statements here.");
        }
        if (statement.startsWith("rollback") || statement.startsWith("abort")) {
            throw statement.refuse("ROLLBACK is not followed. Remove it, with the statements that it undoes.");
        }
        if (opening.matches("(?s)select .* into .*")) {
            throw statement.refuse("SELECT INTO is not read. Write it as CREATE TABLE ... AS SELECT.");
        }
        Optional<String> needless = needless(statement, opening);
        if (KEPT_SETTING.matcher(opening).matches()) {
            schema.addSetting(statement);
            rows.addSetting(statement);
        } else if (needless.isPresent()) {
            if (SWALLOWED.matcher(statement.sql()).find() && !needless.get().equals(Needless.TRIGGERS.title())) {
                throw statement.refuse("this statement runs into the next. Is its semicolon missing?");
            }
            skipped.skip(statement.line(), needless.get());
            latest = null;
        } else if (changesRows(statement, opening)) {
            keep(rows, statement);
        } else {
            define(statement, opening, skipped);
        }
    }

    private Optional<String> needless(ScriptStatement statement, String opening) {
        Matcher drop = DROP.matcher(opening);
        boolean dropsNothing = drop.matches()
                ? Arrays.stream(drop.group(2).split(" ", -1))
                        .noneMatch(name -> created.contains(drop.group(1) + " " + name))
                : created.isEmpty() && opening.matches("alter table .* drop .*");
        Matcher index = INDEX.matcher(opening);
        if (dropsNothing) {
            return Optional.of("DROP of what does not exist yet");
        }
        if (rows.isEmpty() && (statement.startsWith("delete") || statement.startsWith("truncate"))) {
            return Optional.of("DELETE from tables that are still empty");
        }
        if (index.matches() && created.contains("view " + index.group(1))) {
            return Optional.of("indexes of materialized views");
        }
        if (statement.startsWith("alter") && OWNER.matcher(statement.sql()).find()) {
            return Optional.of(Needless.OWNERS.title());
        }
        return Needless.of(opening).map(Needless::title);
    }

    private static boolean changesRows(ScriptStatement statement, String opening) {
        return opening.matches("(?s)(?:update|delete|truncate|merge|with|call|select) .*")
                || (statement.startsWith("do")
                        && !DEFINITION.matcher(statement.sql()).find());
    }

    private void define(ScriptStatement statement, String opening, Skipped skipped) {
        Matcher create = CREATE.matcher(opening);
        Matcher rename = RENAME.matcher(opening);
        Matcher tableAs = TABLE_AS.matcher(opening);
        if (create.matches()) {
            created.add(create.group(1) + " " + create.group(2));
            if (create.group(1).equals("table")) {
                DeclaredTable table = DeclaredTable.of(statement);
                tables.put(table.sql(), table);
            }
        } else if (rename.matches()) {
            created.add(rename.group(1) + " " + rename.group(2));
        }
        hasIdentity |= ALWAYS_IDENTITY.matcher(statement.sql()).find();
        String sql = statement.sql();
        if (opening.matches("(?s)(?:create|drop) materialized view .*")) {
            // The rows change with every test database, and a stored result would not follow them.
            skipped.change(statement.line(), "materialized views became plain views");
            keep(
                    schema,
                    statement.with(WITH_DATA
                            .matcher(sql.replaceFirst("(?i)materialized\\s+", ""))
                            .replaceFirst("")));
        } else if (tableAs.matches() && !WITH_DATA.matcher(sql).find()) {
            int query = statement.head().stream()
                    .filter(token -> token.is("as"))
                    .findFirst()
                    .orElseThrow()
                    .span()
                    .end();
            keep(rows, statement.derive("INSERT INTO " + tableAs.group(1).replace(" . ", ".") + sql.substring(query)));
            keep(schema, statement.with(sql + " WITH NO DATA"));
        } else if (opening.matches("create schema (?:if not exists )?\\S+ authorization \\S+")) {
            skipped.skip(statement.line(), Needless.OWNERS.title());
            keep(schema, statement.with(sql.replaceFirst("(?is)\\s+authorization\\s.*", "")));
        } else if (DROP.matcher(opening).matches() && !opening.contains(" if exists ")) {
            keep(schema, statement.with(sql.replaceFirst("(?i)^drop\\s+\\w+", "$0 IF EXISTS")));
        } else {
            keep(schema, statement);
        }
    }

    /** COPY may set a column that is GENERATED ALWAYS AS IDENTITY; the INSERT that stands for it must say so. */
    private static ScriptStatement overriding(ScriptStatement insert) {
        return insert.with(insert.sql()
                .replaceFirst(
                        "^(INSERT INTO [^\\n]*)(?<! VALUE) VALUES\\n\\(", "$1 OVERRIDING SYSTEM VALUE VALUES\n("));
    }

    private void keep(ScriptPart part, ScriptStatement statement) {
        part.add(statement);
        latest = part;
    }
}
