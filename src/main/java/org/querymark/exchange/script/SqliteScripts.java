package org.querymark.exchange.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;
import org.querymark.parse.Token;
import org.querymark.schema.Dialect;
import org.querymark.sqlite.sandbox.DatabaseFile;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.sqlite.text.Statement;

/** Sorts the statements of SQLite's scripts and database files into a schema and its rows. Nothing is translated. */
final class SqliteScripts {
    private final ScriptPart schema = new ScriptPart();
    private final ScriptPart rows = new ScriptPart();
    private final List<DeclaredTable> tables;
    private final Notes notes;

    /** Set once a definition has had to stay among the rows, since all that follows may need it. */
    private boolean entangled;

    private int position;
    private int line;

    SqliteScripts(List<DeclaredTable> known, Notes notes) {
        this.tables = new ArrayList<>(known);
        this.notes = notes;
    }

    static boolean isDatabase(InputFile file) {
        return DatabaseFile.isOne(file.open());
    }

    static String dump(InputFile file, Notes notes) {
        try {
            return DatabaseFile.dump(file.open(), note -> notes.add(file.name(), note));
        } catch (DatabaseFile.UnreadableException e) {
            throw new UnusableFileException(file.name(), String.valueOf(e.getMessage()), e);
        }
    }

    /** Whether the files are to be read as SQLite: by choice or, without one, by a sign in one of them. */
    static boolean areMeant(@Nullable Dialect chosen, Map<String, Vendor> signs, Notes notes) {
        Optional<String> file = signs.keySet().stream()
                .filter(name -> signs.get(name) == Vendor.SQLITE)
                .sorted()
                .findFirst();
        if (file.isPresent() && chosen == null) {
            notes.add(file.get(), "this is SQLite, so answers are written in SQLite and judged by it.");
        } else if (file.isPresent() && chosen != Dialect.SQLITE) {
            throw new UnusableFileException(
                    file.get(),
                    "this looks like SQLite, but the dialect is PostgreSQL. Choose the dialect sqlite, or write it for"
                            + " PostgreSQL: names without [brackets], and no AUTOINCREMENT or WITHOUT ROWID. If it is SQL Server, end it with a line GO.");
        }
        return file.isPresent() || chosen == Dialect.SQLITE;
    }

    void add(String file, String text) {
        Skipped skipped = new Skipped();
        position = 0;
        line = 1;
        Statement.forEach(text, statement -> {
            String lead = text.substring(position, statement.offset());
            int end = statement.offset() + statement.sql().length();
            line += ScriptStatement.lineFeeds(lead);
            position = endOfTail(text, end);
            String tail = text.substring(end, position);
            int lastLine = line + ScriptStatement.lineFeeds(statement.sql());
            sort(statement, new ScriptStatement(file, line, lastLine, lead, statement.sql(), tail, List.of()), skipped);
            line = lastLine + ScriptStatement.lineFeeds(tail);
        });
        skipped.report(file, notes);
    }

    /** After the semicolon, and after the line's end if that comes next. */
    private static int endOfTail(String text, int end) {
        Token next = new SqliteLexer(text, end).next();
        int after = next != null && next.is(";") ? next.span().end() : end;
        return after > end && text.startsWith("\n", after) ? after + 1 : after;
    }

    private void sort(Statement statement, ScriptStatement placed, Skipped skipped) {
        if (statement.head().startsWith(".")) {
            skipped.skip(
                    placed.line(),
                    statement.startsWith(".import")
                            ? "`.import`; a CSV file that is given too goes into the table that it is named after"
                            : "a command of the sqlite3 program");
        } else if (statement.isIgnored()) {
            if (!statement.startsWith("begin", "commit", "end", "pragma foreign_keys")
                    && !statement.head().contains(" sqlite_")) {
                skipped.skip(
                        placed.line(),
                        statement.head().split(" ", 2)[0].toUpperCase(Locale.ROOT) + ", which bears on no answer");
            }
        } else if (statement.startsWith("create", "alter", "drop")) {
            entangled |= !rows.isEmpty() && dependsOnRows(statement);
            (entangled ? rows : schema).add(placed);
            if (statement.startsWith("create table")) {
                String standard = SqliteLexer.tokens(statement.sql()).stream()
                        .map(Token::sql)
                        .collect(Collectors.joining(" "));
                DeclaredTable table = DeclaredTable.of(placed.with(standard + " ()"));
                tables.removeIf(earlier -> earlier.name().equals(table.name()));
                tables.add(table);
            }
        } else {
            rows.add(placed);
        }
    }

    /** Whether it would do something else before the rows that are loaded so far. */
    private boolean dependsOnRows(Statement definition) {
        if (definition.startsWith("drop")) {
            return tables.stream().anyMatch(table -> definition.head().endsWith(" " + table.name() + " "));
        }
        return definition.startsWith("alter", "create trigger")
                || definition.head().matches("create table [^(]* as .*");
    }

    void addRows(InputFile csv) {
        Skipped skipped = new Skipped();
        new CsvRows(csv.name(), csv.text(notes), skipped).insert(tables, rows::add);
        skipped.report(csv.name(), notes);
    }

    ScriptPart schema() {
        return schema;
    }

    ScriptPart rows() {
        return rows;
    }

    List<DeclaredTable> tables() {
        return tables;
    }
}
