package org.querymark.exchange.answers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.exchange.UnusableFileException;

/** Reads one file of SQL for each student, as people collect them or as Moodle and Canvas zip them. */
final class AnswerFolder {
    private static final Pattern SQL_FILE = Pattern.compile("(?i)(?:\\.(?:sql|txt|pgsql|psql))+$");
    private static final Pattern MOODLE = Pattern.compile("(?:^|/)([^/]+)_(\\d+)_assignsubmission_");
    private static final Pattern CANVAS = Pattern.compile("([\\p{L}-]+)_(?:(?i:late)_)?(\\d{3,})_\\d{3,}_.+");

    private AnswerFolder() {}

    static void read(Folder folder, AnswerCollector collector) {
        List<String> paths = folder.paths();
        List<String> scripts = paths.stream().filter(SQL_FILE.asPredicate()).toList();
        if (scripts.isEmpty() && paths.size() == 1 && paths.get(0).matches("(?i).*\\.(?:csv|tsv|xlsx)")) {
            AnswerTable.read(folder.file(paths.get(0)), collector);
            return;
        }
        if (scripts.isEmpty()) {
            throw new UnusableFileException(folder.name(), "it holds no .sql file.");
        }
        paths.stream()
                .filter(SQL_FILE.asPredicate().negate())
                .forEach(path -> collector.leaveOut(path, "it is not a .sql file, so it is left out."));
        Map<String, Student> students = students(scripts);
        long bytes = 0;
        for (String path : scripts) {
            if (bytes > FileLimits.UNPACKED_BYTES) {
                throw FileLimits.tooLarge(folder.name(), FileLimits.UNPACKED_BYTES);
            }
            String text;
            try {
                InputFile file = folder.file(path);
                bytes += file.size();
                text = file.text(collector.notes());
            } catch (UnusableFileException e) {
                // One student's file must not keep the others from being graded.
                collector.leaveOut(e);
                continue;
            }
            readFile(path, text, Objects.requireNonNull(students.get(path)), collector);
        }
    }

    private static void readFile(String path, String text, Student student, AnswerCollector collector) {
        List<NumberedScript.Section> sections = NumberedScript.sections(text, collector.questions());
        NumberedScript.Section preamble = sections.get(0);
        if (sections.size() == 1) {
            QuestionIds questions = collector.questions();
            Optional<String> only = questions.all().size() == 1 ? questions.at(1) : Optional.empty();
            Optional<String> question = only.or(() -> isInFolder(path) ? questions.find(stem(path)) : Optional.empty());
            if (question.isPresent()) {
                collector.add(path, 1, student, question.get(), preamble.sql());
            } else {
                collector.leaveOut(path, "no comment such as `-- 1.` marks a question in it, so it is left out.");
            }
            return;
        }
        if (!preamble.sql().isEmpty()) {
            collector
                    .notes()
                    .add(
                            path,
                            "the SQL above line " + sections.get(1).line()
                                    + " belongs to no question, and is not graded.");
        }
        sections.stream()
                .skip(1)
                .forEach(section -> collector.add(path, section.line(), student, section.label(), section.sql()));
    }

    /** A student is called by their file, or by their folder if files of different folders have the same name. */
    private static Map<String, Student> students(List<String> paths) {
        List<String> inFolders = paths.stream().filter(AnswerFolder::isInFolder).toList();
        boolean byFolder = inFolders.stream().map(AnswerFolder::stem).distinct().count() < inFolders.size();
        Map<String, String> moodleIds = new HashMap<>();
        Map<String, Student> students = new HashMap<>();
        for (String path : paths) {
            Matcher moodle = MOODLE.matcher(path);
            Matcher canvas = CANVAS.matcher(stem(path));
            if (moodle.find()) {
                String name = moodle.group(1);
                boolean namesake = !moodleIds
                        .computeIfAbsent(name, absent -> moodle.group(2))
                        .equals(moodle.group(2));
                students.put(
                        path, new Student(namesake ? name + " " + moodle.group(2) : name, name, "", "", "", "", ""));
            } else if (canvas.matches()) {
                students.put(
                        path,
                        new Student(canvas.group(1) + "_" + canvas.group(2), "", "", "", "", canvas.group(2), ""));
            } else {
                students.put(
                        path,
                        Student.known(
                                byFolder && isInFolder(path)
                                        ? Folder.fileName(path.substring(0, path.lastIndexOf('/')))
                                        : stem(path)));
            }
        }
        return students;
    }

    private static boolean isInFolder(String path) {
        return path.contains("/");
    }

    private static String stem(String path) {
        return SQL_FILE.matcher(Folder.fileName(path)).replaceFirst("");
    }
}
