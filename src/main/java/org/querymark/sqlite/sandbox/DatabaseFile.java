package org.querymark.sqlite.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.SandboxException;
import org.querymark.schema.Identifiers;
import org.querymark.sqlite.text.Keywords;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Reply;
import org.querymark.sqlite.worker.Worker;
import org.querymark.sqlite.worker.WorkerPool;
import org.querymark.support.Lists;

/** Writes a database file as the script that would make it. The file is untrusted, so a worker of its own reads it. */
public final class DatabaseFile {
    public static final int MAX_ROWS = 2_000_000;

    /** The message is a sentence that follows the file's name. */
    public static final class UnreadableException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UnreadableException(String message) {
            super(message);
        }
    }

    private static final byte[] SIGNATURE = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
    private static final int MAX_CHARACTERS = 100_000_000;
    private static final int CHARACTERS_OF_AN_INSERT = 50_000;
    private static final String DAMAGED = "it is damaged, cut short or encrypted";

    private final Link link;
    private final StringBuilder script = new StringBuilder("PRAGMA foreign_keys=OFF;\nBEGIN TRANSACTION;\n");
    private long rows;

    private DatabaseFile(Link link) {
        this.link = link;
    }

    public static boolean isOne(InputStream content) {
        try {
            return Arrays.equals(content.readNBytes(SIGNATURE.length), SIGNATURE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code notes} is told of what is left out. Throws {@link UnreadableException}. */
    public static String dump(InputStream content, Consumer<String> notes) {
        try (WorkerPool pool = new WorkerPool(1)) {
            Path file = pool.folder().resolve("given.db");
            Files.copy(content, file);
            return pool.with(worker -> new DatabaseFile(new Link(worker, "given")).dump(file, notes));
        } catch (IOException e) {
            throw new SandboxException("The database file could not be copied", e);
        } catch (Worker.DeathException e) {
            throw new UnreadableException(DAMAGED + ": SQLite could not read it.");
        }
    }

    private String dump(Path file, Consumer<String> notes) {
        send(Command.trusted(Command.Kind.OPEN, link.database(), Link.readOnly(file)));
        query("PRAGMA trusted_schema = OFF");
        query("PRAGMA cell_size_check = ON");
        String objects =
                "SELECT s.type, s.name, s.sql, t.type FROM sqlite_schema s LEFT JOIN pragma_table_list t ON t.name = s.tbl_name AND t.schema = 'main'"
                        + " WHERE s.sql IS NOT NULL AND s.name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY s.type = 'trigger', s.type <> 'table', s.rowid";
        List<String> tables = new ArrayList<>();
        List<String> triggers = new ArrayList<>();
        for (List<@Nullable String> object : query(objects)) {
            String name = String.valueOf(object.get(1));
            // A view's text may end in a comment.
            String sql = object.get(2) + (String.valueOf(object.get(2)).contains("--") ? "\n;\n" : ";\n");
            if ("virtual".equals(object.get(3))) {
                notes.accept("skipped the virtual table " + name + ".");
            } else if ("trigger".equals(object.get(0))) {
                triggers.add(sql);
            } else if (!"shadow".equals(object.get(3))) {
                script.append(sql);
                tables.addAll("table".equals(object.get(0)) ? List.of(name) : List.of());
            }
        }
        tables.forEach(this::count);
        tables.forEach(this::addRows);
        triggers.forEach(script::append);
        return script.append("COMMIT;\n").toString();
    }

    private void count(String table) {
        rows += Long.parseLong(String.valueOf(
                query("SELECT count(*) FROM " + Keywords.quote(table)).get(0).get(0)));
        if (rows > MAX_ROWS) {
            throw tooLarge();
        }
    }

    private void addRows(String table) {
        List<String> values = Lists.map(
                query("SELECT name FROM pragma_table_xinfo(" + Identifiers.quoteText(table) + ") WHERE hidden = 0"),
                row -> "quote(" + Keywords.quote(String.valueOf(row.get(0))) + ")");
        String tuples = "SELECT concat_ws(', ', " + String.join(", ", values) + ") FROM " + Keywords.quote(table)
                + " NOT INDEXED";
        int start = -1;
        for (List<@Nullable String> row : send(new Command(
                Command.Kind.RUN,
                link.database(),
                tuples,
                120_000,
                MAX_ROWS,
                Math.max(1, MAX_CHARACTERS - script.length())))) {
            if (start < 0 || script.length() - start > CHARACTERS_OF_AN_INSERT) {
                script.append(start < 0 ? "" : ";\n");
                start = script.length();
                script.append("INSERT INTO ")
                        .append(Keywords.quote(SqliteLexer.fold(table)))
                        .append(" VALUES");
            } else {
                script.append(',');
            }
            script.append("\n(").append(row.get(0)).append(')');
        }
        script.append(start < 0 ? "" : ";\n");
    }

    private List<List<@Nullable String>> query(String sql) {
        return send(Command.trusted(link.database(), sql));
    }

    private List<List<@Nullable String>> send(Command command) {
        Reply reply = link.worker().send(List.of(command)).get(0);
        if (reply.failed()) {
            throw reply.code() < 0 ? tooLarge() : new UnreadableException(DAMAGED + ": " + reply.message() + ".");
        }
        return reply.rows();
    }

    private static UnreadableException tooLarge() {
        return new UnreadableException(String.format(
                Locale.ROOT,
                "it has more than the limit of %,d rows or %d MB of values. Give a part of its rows: answers are graded on generated data.",
                MAX_ROWS,
                MAX_CHARACTERS / 1_000_000));
    }
}
