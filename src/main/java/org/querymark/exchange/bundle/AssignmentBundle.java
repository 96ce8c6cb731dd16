package org.querymark.exchange.bundle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.script.SqlScript;
import org.querymark.grading.Assignment;
import org.querymark.grading.Question;
import org.querymark.grading.UnusableAssignmentException;

/**
 * An assignment as files: one in YAML or JSON, and the scripts that it names.
 *
 * @param settings what only the web application heeds, such as the deadline; grading ignores it
 * @param script the schema and sample data, which know their places in the files
 * @param notes what was skipped or assumed in reading it
 */
public record AssignmentBundle(
        Assignment assignment, Map<String, String> settings, SqlScript script, List<String> notes) {
    public AssignmentBundle {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        notes = List.copyOf(notes);
    }

    /**
     * Reads a YAML or JSON file with its scripts beside it, or a folder or zip that holds them.
     *
     * @throws UnusableFileException if anything in it cannot be used
     */
    public static AssignmentBundle read(Path path) {
        if (Files.isDirectory(path)) {
            return read(Folder.of(path));
        }
        InputFile file = InputFile.read(path);
        if (file.isZip()) {
            return read(Folder.unzip(file));
        }
        return new BundleReader(Folder.of(Objects.requireNonNullElse(path.getParent(), Path.of(""))), "").read(file);
    }

    /** Reads uploaded files: a zip, or an assignment file with its scripts. */
    public static AssignmentBundle read(List<InputFile> files) {
        boolean zipped = files.size() == 1 && files.get(0).isZip();
        return read(zipped ? Folder.unzip(files.get(0)) : Folder.of("the upload", files));
    }

    private static AssignmentBundle read(Folder folder) {
        List<String> candidates = folder.paths().stream()
                .filter(path -> path.matches("(?i).*\\.(?:ya?ml|json)"))
                .toList();
        List<String> named = candidates.stream()
                .filter(path -> Folder.fileName(path).toLowerCase(Locale.ROOT).startsWith("assignment."))
                .toList();
        List<String> found = named.isEmpty() ? candidates : named;
        if (found.isEmpty()) {
            throw new UnusableFileException(folder.name(), "it holds no assignment.yaml or assignment.json.");
        }
        if (found.size() > 1) {
            throw new UnusableFileException(
                    folder.name(), "it holds more than one assignment: " + found.get(0) + " and " + found.get(1) + ".");
        }
        String path = found.get(0);
        return new BundleReader(folder, path.substring(0, path.lastIndexOf('/') + 1)).read(folder.file(path));
    }

    /** Its assignment on another form of its script, as {@link SqlScript#load} gives them. */
    public Assignment assignmentOn(SqlScript changed) {
        return assignment.withSchema(changed.schema(), changed.rows());
    }

    public List<String> questionIds() {
        return assignment.questions().stream().map(Question::id).toList();
    }

    /**
     * The question with this id.
     *
     * @throws UnusableAssignmentException if there is none
     */
    public Question question(String id) {
        return assignment.questions().stream()
                .filter(question -> question.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new UnusableAssignmentException("There is no question " + id + ". The questions are "
                        + String.join(", ", questionIds()) + "."));
    }
}
