package org.querymark.exchange.script;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.sandbox.ScriptException;
import org.querymark.schema.Dialect;

/**
 * An instructor's scripts as the sandbox takes them: plain statements, with the schema apart from the rows. Plain
 * scripts, pg_dump's output, scripts for MySQL, Oracle and SQL Server, and CSV files of rows are read. A script that
 * needs no change keeps its exact text.
 */
public final class SqlScript {
    /** Each costs a new start, since PostgreSQL reports one error at a time. */
    private static final int MAX_SKIPPED_OBJECTS = 100;

    /**
     * What came of a script's first use.
     *
     * @param skipped a note for each object that was left out
     */
    public record Loaded<T>(T result, List<String> skipped) {}

    private final ScriptPart schema;
    private final ScriptPart rows;
    private final List<DeclaredTable> tables;
    private final Map<String, Vendor> vendors;
    private final List<String> notes;
    private final Dialect dialect;

    private SqlScript(
            ScriptPart schema,
            ScriptPart rows,
            List<DeclaredTable> tables,
            Map<String, Vendor> vendors,
            List<String> notes,
            Dialect dialect) {
        this.dialect = dialect;
        this.schema = schema;
        this.rows = rows;
        this.tables = tables;
        this.vendors = vendors;
        this.notes = notes;
    }

    /**
     * Reads the files as one script. Each may hold tables, rows or both, and a zip or a tar stands for its files.
     *
     * @throws UnusableFileException naming the line, if something can be neither kept nor safely skipped
     */
    public static SqlScript read(List<InputFile> files) {
        return read(files, null);
    }

    /** Like {@link #read(List)}, for a dialect that has been chosen. With null, the files choose it, and a note says so. */
    public static SqlScript read(List<InputFile> files, @Nullable Dialect dialect) {
        return read(files, List.of(), dialect);
    }

    /** Reads files of further rows for this script's tables. */
    public SqlScript readRows(List<InputFile> files) {
        return read(files, tables, dialect);
    }

    private static SqlScript read(List<InputFile> given, List<DeclaredTable> known, @Nullable Dialect chosen) {
        Notes notes = new Notes();
        ScriptFiles files = new ScriptFiles(given, notes);

        Map<InputFile, String> texts = new LinkedHashMap<>();
        Map<String, Vendor> vendors = new HashMap<>();
        for (InputFile file : files.scripts()) {
            String text = SqliteScripts.isDatabase(file) ? SqliteScripts.dump(file, notes) : file.text(notes);
            texts.put(file, text);
            Vendor.of(text.replace('\u00a0', ' ')).ifPresent(vendor -> vendors.put(file.name(), vendor));
        }
        if (SqliteScripts.areMeant(chosen, vendors, notes)) {
            SqliteScripts scripts = new SqliteScripts(known, notes);
            texts.forEach((file, text) -> scripts.add(file.name(), text));
            files.tables().forEach(scripts::addRows);
            return new SqlScript(
                    scripts.schema(), scripts.rows(), scripts.tables(), Map.of(), notes.list(), Dialect.SQLITE);
        }
        StatementSorter sorter = new StatementSorter(files);
        // A file of rows alone seldom has a sign of its system, and goes with the file that has the tables.
        Vendor usual = vendors.values().stream()
                .filter(Vendor::isPartlyRead)
                .sorted()
                .findFirst()
                .orElse(Vendor.POSTGRESQL);
        boolean datesHaveTimes = vendors.containsValue(Vendor.ORACLE)
                && texts.values().stream().anyMatch(ForeignStatements::hasTimesOfDay);
        texts.forEach((file, text) -> {
            Vendor vendor = vendors.computeIfAbsent(
                    file.name(), name -> Vendor.createsTables(text) ? Vendor.POSTGRESQL : usual);
            if (vendor != Vendor.POSTGRESQL) {
                notes.add(file.name(), vendor.note());
            }
            Skipped skipped = new Skipped();
            sort(file.name(), text, vendor, datesHaveTimes, sorter, skipped);
            skipped.report(file.name(), notes);
        });
        List<DeclaredTable> tables = sorter.tables().isEmpty() ? known : sorter.tables();
        for (InputFile file : files.tables()) {
            Skipped skipped = new Skipped();
            new CsvRows(file.name(), file.text(notes), skipped).insert(tables, insert -> sorter.add(insert, skipped));
            skipped.report(file.name(), notes);
        }
        return new SqlScript(sorter.schema(), sorter.rows(), tables, vendors, notes.list(), Dialect.POSTGRESQL);
    }

    private static void sort(
            String file, String text, Vendor vendor, boolean datesHaveTimes, StatementSorter sorter, Skipped skipped) {
        switch (vendor) {
            case POSTGRESQL -> new StatementSplitter(file, text).split(statement -> sorter.add(statement, skipped));
            case MYSQL -> {
                MySqlStatements translator = new MySqlStatements(sorter, skipped);
                new StatementSplitter(file, MySqlText.translate(file, text, skipped)).split(translator::add);
                translator.finish();
            }
            case SQLITE -> throw new IllegalArgumentException("SQLite is never translated");
            case ORACLE, SQL_SERVER -> {
                ForeignText respelled = vendor == Vendor.ORACLE
                        ? new OracleText(file, text, skipped)
                        : new SqlServerText(file, text, skipped);
                new StatementSplitter(file, respelled.translate())
                        .split(new ForeignStatements(vendor, datesHaveTimes, sorter, skipped)::add);
            }
        }
    }

    /** The dialect that its statements are in. */
    public Dialect dialect() {
        return dialect;
    }

    /** The statements that make the tables and views; empty if there are none. */
    public String schema() {
        return schema.text();
    }

    /** The statements that load rows; empty if there are none. */
    public String rows() {
        return rows.text();
    }

    /** Whether it loads any row. A dump of tables alone may still have settings among its {@link #rows}. */
    public boolean hasRows() {
        Lexer lexer = new Lexer(rows(), 0);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.isAny("insert", "replace", "merge", "call", "do")) {
                return true;
            }
        }
        return false;
    }

    /** What was skipped or translated. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Calls {@code use}, which installs the script that it is given. If PostgreSQL refuses an object that the tables can
     * do without, it is called again with that object commented out, so it must leave nothing behind when it fails.
     *
     * @throws UnusableFileException at the place in the original file, if PostgreSQL refuses anything else, or if
     *     {@code use} needs what was skipped
     */
    public <T> Loaded<T> load(Function<SqlScript, T> use) {
        SqlScript script = new SqlScript(schema.copy(), rows.copy(), tables, vendors, notes, dialect);
        FailedObjects failed = new FailedObjects();
        while (true) {
            try {
                return new Loaded<>(use.apply(script), List.copyOf(failed.notes()));
            } catch (RuntimeException e) {
                Optional<ScriptException> refusal = refusalIn(e);
                if (refusal.isEmpty()
                        || dialect != Dialect.POSTGRESQL
                        || failed.notes().size() == MAX_SKIPPED_OBJECTS
                        || !failed.skip(refusal.get(), script.schema, script.rows)) {
                    throw script.locate(e)
                            .or(() -> failed.causeOf(String.valueOf(e.getMessage())))
                            .<RuntimeException>map(located -> located)
                            .orElse(e);
                }
            }
        }
    }

    /** If the sandbox's refusal of this script caused the failure, that refusal at its place in the original file. */
    public Optional<UnusableFileException> locate(Throwable failure) {
        return refusalIn(failure).flatMap(refusal -> {
            ScriptPart part = refusal.part() == ScriptException.Part.SCHEMA ? schema : rows;
            Vendor vendor = vendors.getOrDefault(part.fileOf(refusal.line()), Vendor.POSTGRESQL);
            String advice = vendor.isPartlyRead() && !refusal.reason().contains("violates")
                    ? (refusal.reason().endsWith(".") ? " " : ". ") + vendor.advice()
                    : "";
            return part.refusal(refusal.line(), refusal.reason() + advice);
        });
    }

    private static Optional<ScriptException> refusalIn(Throwable failure) {
        return Optional.ofNullable(ExceptionUtils.throwableOfType(failure, ScriptException.class))
                .filter(refusal -> refusal.part() == ScriptException.Part.SCHEMA
                        || refusal.part() == ScriptException.Part.SAMPLE_DATA);
    }
}
