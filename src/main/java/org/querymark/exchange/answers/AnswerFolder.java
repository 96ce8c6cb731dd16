package org.querymark.exchange.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.Folder;
import org.querymark.exchange.Student;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.answers.AnswerCollector.Origin;
import org.querymark.exchange.answers.Meaning.Kind;
import org.querymark.exchange.answers.NumberedScript.Section;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/** Reads files of SQL, as people collect them or as an LMS zips them. Comments in a file, or its name, give the questions. */
final class AnswerFolder {
    /**
     * A file's text, divided at its headings.
     *
     * @param names the folders and the name that its student or the instructor gave it
     */
    private record Script(
            String path, @Nullable DownloadName download, List<String> names, String text, List<Section> sections) {
        Set<String> headings() {
            return sections.stream().skip(1).map(Section::label).collect(Collectors.toSet());
        }

        String folder() {
            return path.substring(0, path.lastIndexOf('/') + 1);
        }
    }

    /** The question that the name at a place in a script's path gives. */
    private record Title(int place, FileTitle title) {}

    private final Folder folder;
    private final AnswerCollector collector;
    private final QuestionIds questions;
    private final List<Script> scripts = new ArrayList<>();
    private final Map<String, Title> titles = new HashMap<>();

    private final Map<String, Long> times = new HashMap<>();

    private AnswerFolder(Folder folder, AnswerCollector collector) {
        this.folder = folder;
        this.collector = collector;
        this.questions = collector.questions();
    }

    static void read(Folder folder, AnswerCollector collector) {
        List<String> paths = folder.paths();
        if (paths.stream()
                .anyMatch(path -> SubmittedFiles.mayHoldAnswers(path)
                        || collector.mappings().ofFile(path).isPresent())) {
            new AnswerFolder(folder, collector).read();
        } else if (paths.size() == 1 && paths.get(0).matches("(?i).*\\.(?:csv|tsv|xlsx?|html?|json)")) {
            AnswerTable.read(folder.file(paths.get(0)), collector);
        } else {
            throw new UnusableFileException(folder.name(), "it holds no .sql file.");
        }
    }

    private void read() {
        Map<String, String> texts = SubmittedFiles.read(folder, collector);
        DownloadName.Reader names = new DownloadName.Reader(texts);
        texts.forEach((path, text) -> divide(path, names.read(path).orElse(null), text));
        List<DownloadName> downloads =
                scripts.stream().map(Script::download).filter(Objects::nonNull).toList();
        collector.describe(
                downloads.isEmpty() ? "files of SQL" : downloads.get(0).lms() + "'s download of submissions");
        List<String> dates = downloads.stream()
                .map(DownloadName::time)
                .filter(time -> !time.isEmpty())
                .toList();
        Times.order(dates)
                .ifPresentOrElse(
                        times::putAll,
                        () -> collector.doubtOrder(
                                folder.name(),
                                "its dates cannot be read, so a student's files count in the order of their names."));
        if (!times.isEmpty()) {
            collector.dropReplaced();
        }
        findTitles();
        titleQuizUploads(downloads);
        Owners owners = new Owners(scripts.stream()
                .filter(script -> script.download == null)
                .map(this::item)
                .toList());
        if (owners.isDoubtful()) {
            collector.doubt(folder.name(), "some students are called after their files, not their folders.");
        }
        Map<String, String> students = owners.students();
        for (Script script : scripts) {
            Student guess = script.download == null
                    ? Student.known(students.getOrDefault(script.path, script.path))
                    : script.download.student();
            collect(
                    script,
                    collector
                            .mappings()
                            .studentOfFile(script.path)
                            .map(Student::known)
                            .orElse(guess));
        }
    }

    private void divide(String path, @Nullable DownloadName download, String content) {
        boolean receipt =
                download != null && download.own().isEmpty() && !download.time().isEmpty();
        String text = collector.withoutHtml(path, receipt ? SubmittedFiles.typedInto(content) : content);
        if (receipt && !AnswerColumns.looksLikeSql(text)) {
            collector.mappings().studentOfFile(path);
            if (!content.contains(SubmittedFiles.TYPED_FIELD) && AnswerColumns.looksLikeSql(content)) {
                collector.leaveOut(path, "this receipt is not in English, so the SQL in it is left out.");
            }
            return;
        }
        List<String> names = Arrays.stream((download == null ? path : download.own()).split("/", -1))
                .map(SubmittedFiles::stem)
                .toList();
        scripts.add(new Script(path, download, names, text, NumberedScript.sections(text, questions)));
    }

    /** A name does not give the question of a file whose comments give others. */
    private void findTitles() {
        // Where 7.sql is a student's whole work, 1.sql beside it is another student's.
        Set<String> ofNumberedStudents = scripts.stream()
                .filter(script -> script.download == null && isNumber(script.names.get(script.names.size() - 1)))
                .filter(script -> script.headings().size() > 1
                        || (questions.only().isPresent()
                                && questions
                                        .find(script.names.get(script.names.size() - 1))
                                        .isEmpty()))
                .map(Script::folder)
                .collect(Collectors.toSet());
        // Likewise, task1_al.sql with one heading is no more about question 1 than task1_bo.sql with all.
        Set<String> ofWholeWorks = scripts.stream()
                .filter(script -> script.headings().size() > 1)
                .map(Script::folder)
                .collect(Collectors.toSet());
        for (Script script : scripts) {
            if (!script.headings().isEmpty() && ofWholeWorks.contains(script.folder())) {
                continue;
            }
            for (int place = script.names.size() - 1; place >= 0 && !titles.containsKey(script.path); place--) {
                String name = script.names.get(place);
                boolean own = place == script.names.size() - 1;
                // With one question, a folder called 1 is a student's.
                if (!isNumber(name)
                        || (own
                                ? !ofNumberedStudents.contains(script.folder())
                                : questions.only().isEmpty())) {
                    title(script, place, FileTitle.of(name, questions));
                }
            }
        }
        for (Script script : scripts) {
            if (!titles.containsKey(script.path)
                    && script.headings().isEmpty()
                    && questions.only().isEmpty()) {
                int own = script.names.size() - 1;
                title(script, own, FileTitle.ofLastNumber(script.names.get(own), questions));
                if (titles.containsKey(script.path)) {
                    collector.doubt(folder.name(), "the number at the end of a file's name is taken for its question.");
                }
            }
        }
    }

    private void title(Script script, int place, Optional<FileTitle> title) {
        title.filter(found -> Set.of(found.question()).containsAll(script.headings()))
                .filter(found -> found.rest().isEmpty() || questions.only().isEmpty())
                .ifPresent(found -> titles.put(script.path, new Title(place, found)));
    }

    /** Canvas numbers a quiz's questions as they are made, which is most often their order. */
    private void titleQuizUploads(List<DownloadName> downloads) {
        List<Long> numbers = downloads.stream()
                .map(DownloadName::quizQuestion)
                .filter(number -> !number.isEmpty())
                .map(Long::valueOf)
                .distinct()
                .sorted()
                .toList();
        if (numbers.size() != questions.all().size()) {
            return;
        }
        for (Script script : scripts) {
            if (script.download != null
                    && !script.download.quizQuestion().isEmpty()
                    && !titles.containsKey(script.path)) {
                String number = script.download.quizQuestion();
                String question = questions.all().get(numbers.indexOf(Long.valueOf(number)));
                title(script, 0, Optional.of(new FileTitle(question, "")));
                collector.doubt(
                        folder.name(), "by position, Canvas's question " + number + " is question " + question + ".");
            }
        }
    }

    private static long queriesIn(String text) {
        List<Token> tokens = Lexer.tokens(text);
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).isAny("select", "with")
                        && (i == 0 || tokens.get(i - 1).is(";")))
                .count();
    }

    private static boolean isNumber(String name) {
        return StringUtils.isNumeric(name);
    }

    private Owners.Item item(Script script) {
        Title title = titles.get(script.path);
        List<String> names = new ArrayList<>(script.names);
        if (title != null) {
            names.set(title.place, title.title.rest());
            names.removeIf(String::isEmpty);
        }
        String root = Folder.fileName(StringUtils.stripEnd(folder.name(), "/\\"));
        names.add(0, SubmittedFiles.stem(root));
        Meaning meaning = meaningOf(script);
        Set<String> answered = meaning.names(Kind.QUESTION) ? Set.of(meaning.argument()) : script.headings();
        return new Owners.Item(script.path, names, answered, title != null);
    }

    private Meaning meaningOf(Script script) {
        return collector.mappings().ofFile(script.path).orElseGet(() -> {
            if (script.sections.size() > 1) {
                return Meaning.of(Kind.SQL);
            }
            return Optional.ofNullable(titles.get(script.path))
                    .map(title -> title.title.question())
                    .or(questions::only)
                    .map(Meaning::question)
                    .orElse(Meaning.UNKNOWN);
        });
    }

    private void collect(Script script, Student student) {
        Meaning meaning = meaningOf(script);
        collector.describe(new Layout.Part(
                Layout.Kind.FILE, script.path, script.path, student.key(), meaning, Layout.sample(script.text)));
        String time = script.download == null ? "" : script.download.time();
        Origin start = new Origin(script.path, 1, times.getOrDefault(time, 0L), times.isEmpty() ? "" : time);
        List<Section> sections = script.sections;
        if (meaning.names(Kind.QUESTION)) {
            long queries = queriesIn(script.text);
            if (queries > 1
                    && questions.only().isEmpty()
                    && collector.mappings().ofFile(script.path).isEmpty()) {
                collector.doubt(
                        script.path,
                        "by its name, its " + queries + " queries are one answer, to question " + meaning.argument()
                                + ". If they are several, each needs a comment such as `-- 1.` above it.");
            }
            collector.add(
                    start,
                    student,
                    meaning.argument(),
                    sections.size() == 1 ? sections.get(0).sql() : script.text);
        } else if (sections.size() == 1 || meaning.equals(Meaning.UNKNOWN)) {
            collector.leaveOut(
                    script.path,
                    "no comment such as `-- 1.` marks a question in it, nor does its name, so it is left out.");
        } else {
            if (!AnswerText.of(sections.get(0).sql()).isBlank()) {
                collector
                        .notes()
                        .add(
                                script.path,
                                "the SQL above line " + sections.get(1).line()
                                        + " belongs to no question, and is not graded.");
            }
            for (Section section : sections.subList(1, sections.size())) {
                Origin origin = new Origin(script.path, section.line(), start.order(), start.attempt());
                questions
                        .find(section.label())
                        .ifPresentOrElse(
                                question -> collector.add(origin, student, question, section.sql()),
                                () -> collector.addUnknown(origin, section.label(), section.sql()));
            }
        }
    }
}
