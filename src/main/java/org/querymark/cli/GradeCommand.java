package org.querymark.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.SearchMode;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.exchange.grades.ClassResults;
import org.querymark.exchange.report.Report;
import org.querymark.exchange.roster.Roster;
import org.querymark.grading.HintLevel;
import picocli.CommandLine.Command;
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
            "1:Some answers were left out, and the notes name them. The rest were graded.",
            "2:A file or an argument is unusable.",
            "3:Querymark itself failed."
        })
final class GradeCommand implements Callable<Integer> {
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
                    "CSV or XLSX with student,question,sql; Moodle's Responses export; or a folder or zip with a .sql file for each student.")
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
            description =
                    "Also write an HTML report, a page for each student, and the grades for Excel, Moodle and Canvas.")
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

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        AssignmentBundle bundle = AssignmentBundle.read(assignmentPath);
        Answers answers = Answers.read(answersPath, bundle.questionIds());
        List<Student> members = List.of();
        if (rosterPath != null) {
            Roster roster = Roster.read(InputFile.read(rosterPath));
            members = roster.people();
            answers = roster.identify(answers);
        }
        Report report = reportPath == null ? null : new Report(reportPath);
        List<String> notes =
                Stream.concat(bundle.notes().stream(), answers.notes().stream()).toList();
        Terminal.printNotes(notes, err);

        ClassResults results = new ClassResults(bundle.assignment(), members);
        ResultPrinter printer =
                new ResultPrinter(format, answers.list(), spec.commandLine().getOut());
        try (ProgressBar progress = new ProgressBar(err, answers.list().size());
                OpenAssignment open =
                        OpenAssignment.of(bundle, spec.commandLine().getErr())) {
            BatchGrading.run(open.grader(), bundle.assignment(), answers.list(), search, graded -> {
                progress.step(() -> printer.print(graded));
                // JSON and CSV are streamed, so that memory does not grow with the evidence.
                if (report != null || format == ResultPrinter.Format.TABLE) {
                    results.add(graded);
                }
            });
        }
        printer.finish(results);
        if (report != null) {
            err.println("The report is " + report.write(results, hints, notes));
        }
        if (answers.leftOut() > 0) {
            err.println(
                    "querymark: not everything was graded: " + answers.leftOut() + " left out. See the notes above.");
            return Querymark.INCOMPLETE;
        }
        return 0;
    }
}
