package org.querymark.exchange.script;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;
import org.querymark.sandbox.ScriptException;

/**
 * An instructor's scripts as the sandbox takes them: plain statements, with the schema apart from the rows. Plain
 * scripts, pg_dump's output and MySQL's dumps are read. A script that needs no change keeps its exact text.
 */
public final class SqlScript {
    private final ScriptPart schema;
    private final ScriptPart rows;
    private final List<String> notes;

    private SqlScript(ScriptPart schema, ScriptPart rows, List<String> notes) {
        this.schema = schema;
        this.rows = rows;
        this.notes = notes;
    }

    /**
     * Reads the files as one script. Each may hold tables, rows or both, and a zip stands for its .sql files.
     *
     * @throws UnusableFileException naming the line, if something can be neither kept nor safely skipped
     */
    public static SqlScript read(List<InputFile> files) {
        Notes notes = new Notes();
        StatementSorter sorter = new StatementSorter();
        for (InputFile file : files.stream().flatMap(SqlScript::unpacked).toList()) {
            Skipped skipped = new Skipped();
            String text = file.text(notes);
            if (MySqlText.isMySql(text)) {
                notes.add(
                        file.name(),
                        "this is MySQL, and was translated. Names are in lower case, and PostgreSQL's rules apply.");
                MySqlStatements translator = new MySqlStatements(sorter, skipped);
                new StatementSplitter(file.name(), MySqlText.translate(file.name(), text, skipped))
                        .split(translator::add);
                translator.finish();
            } else {
                new StatementSplitter(file.name(), text).split(statement -> sorter.add(statement, skipped));
            }
            skipped.report(file.name(), notes);
        }
        return new SqlScript(sorter.schema(), sorter.rows(), notes.list());
    }

    private static Stream<InputFile> unpacked(InputFile file) {
        if (!file.isZip()) {
            return Stream.of(file);
        }
        Folder folder = Folder.unzip(file);
        List<String> paths = folder.paths().stream()
                .filter(path -> path.matches("(?i).*\\.(?:sql|ddl)"))
                .toList();
        if (paths.isEmpty()) {
            throw new UnusableFileException(file.name(), "it holds no .sql file.");
        }
        return paths.stream().map(folder::file);
    }

    /** The statements that make the tables and views; empty if there are none. */
    public String schema() {
        return schema.text();
    }

    /** The statements that load rows; empty if there are none. */
    public String rows() {
        return rows.text();
    }

    /** What was skipped or translated. */
    public List<String> notes() {
        return notes;
    }

    /** If the sandbox's refusal of this script caused the failure, that refusal at its place in the original file. */
    public Optional<UnusableFileException> locate(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ScriptException refusal) {
                return switch (refusal.part()) {
                    case SCHEMA -> schema.refusal(refusal.line(), refusal.reason());
                    case SAMPLE_DATA -> rows.refusal(refusal.line(), refusal.reason());
                    case ASSUMPTIONS, DATASET -> Optional.empty();
                };
            }
        }
        return Optional.empty();
    }
}
