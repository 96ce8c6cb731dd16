package org.querymark.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.SearchMode;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.answers.Attempts;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.exchange.grades.ClassResults;
import org.querymark.exchange.grades.FinalMarks;
import org.querymark.exchange.grades.GradeSheet;
import org.querymark.exchange.grades.GradedAnswer;
import org.querymark.exchange.report.Report;
import org.querymark.exchange.roster.Roster;
import org.querymark.grading.Grade;
import org.querymark.grading.HintLevel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code querymark grade}: grades a file of answers without the web application. */
@Command(
        name = "grade",
        description = "Grade a class's answers.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Every answer was graded, whatever its marks.",
            "1:Some answers were left out or look damaged, and the notes name them. The rest were graded.",
            "2:A file or an argument is unusable.",
            "3:Querymark itself failed."
        })
final class GradeCommand implements Callable<Integer> {
    private static final String HOW_TO_CHECK = "--dry-run shows how the answers are understood, and --map corrects it.";
    private static final String HOW_TO_MAP =
            "To correct this, give --map for each part, as in --map 'column 3=question 1' or --map 'a.sql=student ann'.";

    @Spec
    CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "ASSIGNMENT",
            description = "A YAML or JSON file, or a folder or zip with one.")
    Path assignmentPath;

    @Parameters(
            index = "1",
            paramLabel = "ANSWERS",
            description =
                    "A table with student,question,sql; the report of a quiz or a form; or a folder or zip of .sql files.")
    Path answersPath;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or jsonl.")
    ResultPrinter.Format format = ResultPrinter.Format.TABLE;

    @Option(
            names = "--search",
            paramLabel = "MODE",
            description = "How edits are sought: greedy (the default) or exhaustive.")
    SearchMode search = SearchMode.GREEDY;

    @Option(
            names = "--report",
            paramLabel = "DIR",
            description = "Also write an HTML report, a page for each student, and the grades for Excel and each LMS.")
    @Nullable
    Path reportPath;

    @Option(
            names = "--hints",
            paramLabel = "LEVEL",
            description = "What students' pages say of each mistake: none, where, what or how (the default).")
    HintLevel hints = HintLevel.HOW;

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "The class list, for its names and LMS ids, and to list who submitted nothing.")
    @Nullable
    Path rosterPath;

    @Option(
            names = "--only-submitted",
            description = "Do not list those on the roster who submitted nothing, so that an LMS keeps their grades.")
    boolean onlySubmitted;

    @Option(
            names = "--attempts",
            paramLabel = "WHICH",
            description = "Which of a student's attempts counts: first, last, best, or merge (the default),"
                    + " which takes their latest answer to each question.")
    Attempts attempts = Attempts.MERGE;

    @Mixin
    AnswerOptions answerOptions = new AnswerOptions();

    @Option(names = "--dry-run", description = "Show how the answers are understood, and grade nothing.")
    boolean dryRun;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        AssignmentBundle bundle = AssignmentBundle.read(assignmentPath);
        Answers answers = answerOptions.read(answersPath, bundle, attempts);
        List<Student> members = List.of();
        boolean mayHoldStaff = false;
        if (rosterPath != null) {
            Roster roster = Roster.read(InputFile.read(rosterPath));
            members = onlySubmitted ? List.of() : roster.people();
            answers = roster.identify(answers);
            mayHoldStaff =
                    roster.mayHoldStaff() && !Set.copyOf(answers.students()).containsAll(members);
        }
        List<String> notes =
                Stream.concat(bundle.notes().stream(), answers.notes().stream()).toList();
        if (dryRun) {
            LayoutPrinter.print(answers, spec.commandLine().getOut());
        }
        if (answers.list().isEmpty()) {
            Terminal.printNotes(List.of(dryRun ? HOW_TO_MAP : HOW_TO_CHECK), err);
            answers.requireAny();
        }
        Report report = reportPath == null || dryRun ? null : new Report(reportPath);
        Terminal.printNotes(notes, err);
        Terminal.printNotes(advice(answers, mayHoldStaff), err);
        if (!dryRun) {
            ClassResults results = new ClassResults(bundle.assignment(), members);
            grade(bundle, answers, results);
            if (report != null) {
                Terminal.printNotes(notesOnGradeFiles(results), err);
                err.println("The report is " + report.write(results, hints, notes));
            }
        }
        if (answers.leftOut() > 0) {
            err.println("querymark: not everything " + (dryRun ? "can be" : "was") + " graded: " + answers.leftOut()
                    + " left out. See the notes above.");
        }
        if (answers.damaged() > 0) {
            err.println("querymark: answers that look damaged, and may get too few marks: " + answers.damaged()
                    + ". See the notes above.");
        }
        return answers.leftOut() + answers.damaged() > 0 ? Querymark.INCOMPLETE : 0;
    }

    private List<String> advice(Answers answers, boolean mayHoldStaff) {
        List<String> advice = new ArrayList<>();
        if (mayHoldStaff) {
            advice.add(rosterPath + ": it gives no roles, so any teacher in it is listed as a student.");
        }
        if (answers.severalAttempts() && !spec.commandLine().getParseResult().hasMatchedOption("--attempts")) {
            advice.add("To count one attempt of each student, use --attempts first, last or best.");
        }
        if (!answers.layout().certain()) {
            advice.add(dryRun ? HOW_TO_MAP : HOW_TO_CHECK);
        }
        return advice;
    }

    private static List<String> notesOnGradeFiles(ClassResults results) {
        List<String> notes = new ArrayList<>();
        GradeSheet totals = results.sheet().totalAlone();
        FinalMarks.of(totals)
                .notes()
                .forEach(note -> notes.add("the files for an LMS: " + StringUtils.uncapitalize(note)));
        if (!totals.equals(totals.onlySubmitted())) {
            notes.add("With --only-submitted they are left out, and keep their grades.");
        }
        notes.add("Before you import grades into an LMS, read \"Grades as files\" in the report.");
        return notes;
    }

    private void grade(AssignmentBundle bundle, Answers answers, ClassResults results) throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        ResultPrinter printer =
                new ResultPrinter(format, answers.list(), spec.commandLine().getOut());
        Consumer<GradedAnswer> counted = graded -> {
            printer.print(graded);
            // JSON and CSV are streamed, so that memory does not grow with the evidence.
            if (reportPath != null || format == ResultPrinter.Format.TABLE) {
                results.add(graded);
            }
        };
        Map<Answer, Grade> held = new HashMap<>();
        Consumer<GradedAnswer> sink =
                attempts == Attempts.BEST ? graded -> held.put(graded.answer(), graded.grade()) : counted;
        try (ProgressBar progress = new ProgressBar(err, answers.list().size());
                OpenAssignment open = OpenAssignment.of(bundle, err)) {
            BatchGrading.run(
                    open.grader(),
                    bundle.assignment(),
                    answers.list(),
                    search,
                    graded -> progress.step(() -> sink.accept(graded)));
        }
        if (attempts == Attempts.BEST) {
            Function<Answer, Grade> gradeOf = answer -> Objects.requireNonNull(held.get(answer));
            Attempts.best(answers.list(), gradeOf)
                    .forEach(answer -> counted.accept(new GradedAnswer(answer, gradeOf.apply(answer))));
        }
        printer.finish(results);
    }
}
