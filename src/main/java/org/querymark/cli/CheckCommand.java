package org.querymark.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.UnusableAssignmentException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code querymark check}: says what is doubtful about an assignment's questions before anyone answers them. */
@Command(
        name = "check",
        description = "Check an assignment's model answers, and measure its datasets against mutants.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Every question can be graded.",
            "1:With --strict: there are warnings.",
            "2:A file or a question is unusable.",
            "3:Querymark itself failed."
        })
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "ASSIGNMENT", description = "A YAML or JSON file, or a folder or zip with one.")
    Path assignmentPath;

    @Option(names = "--question", paramLabel = "ID", description = "Check only this question. May be repeated.")
    List<String> only = new ArrayList<>();

    @Option(names = "--datasets", description = "Also print the generated datasets, and the SQL of surviving mutants.")
    boolean showsDatasets;

    @Option(names = "--strict", description = "Exit with 1 if there is a warning.")
    boolean strict;

    @Override
    public Integer call() {
        AssignmentBundle bundle = AssignmentBundle.read(assignmentPath);
        List<Question> questions = only.isEmpty()
                ? bundle.assignment().questions()
                : only.stream().distinct().map(bundle::question).toList();
        Terminal.printNotes(bundle.notes(), spec.commandLine().getErr());
        try (OpenAssignment open = OpenAssignment.of(bundle, spec.commandLine().getErr())) {
            CheckPrinter printer =
                    new CheckPrinter(spec.commandLine().getOut(), open.grader()::scriptOf, showsDatasets);
            questions.forEach(question -> check(open.grader(), question, printer));
            printer.finish();
            return printer.errors() > 0
                    ? Querymark.UNUSABLE
                    : strict && printer.warnings() > 0 ? Querymark.INCOMPLETE : 0;
        }
    }

    /** An unusable question does not hide what there is to say of the others. */
    private void check(AssignmentGrader grader, Question question, CheckPrinter printer) {
        try {
            QuestionGrader prepared = grader.question(question);
            printer.print(question, prepared.testSet(), prepared.check());
        } catch (UnusableAssignmentException unusable) {
            printer.printError(question, String.valueOf(unusable.getMessage()));
            spec.commandLine().getErr().println("querymark: " + unusable.getMessage());
        }
    }
}
