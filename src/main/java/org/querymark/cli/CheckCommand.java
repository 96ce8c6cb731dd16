package org.querymark.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.SearchMode;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.answers.Attempts;
import org.querymark.exchange.answers.Sitting;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.grading.ClassMistakes;
import org.querymark.grading.Grade;
import org.querymark.grading.Marking;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.UnusableAssignmentException;
import org.querymark.support.Lists;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Option(
            names = "--answers",
            paramLabel = "FILE",
            description = "Also grade these answers, and list their mistakes and the assumptions that would help them.")
    @Nullable
    Path answersPath;

    @Mixin
    AnswerOptions answerOptions = new AnswerOptions();

    @Option(names = "--strict", description = "Exit with 1 if there is a warning.")
    boolean strict;

    @Override
    public Integer call() {
        AssignmentBundle bundle = AssignmentBundle.read(assignmentPath);
        List<Question> questions = only.isEmpty()
                ? bundle.assignment().questions()
                : only.stream().distinct().map(bundle::question).toList();
        Terminal.printNotes(bundle.notes(), spec.commandLine().getErr());
        List<Answer> answers = answers(bundle);
        try (OpenAssignment open = OpenAssignment.of(bundle, spec.commandLine().getErr())) {
            CheckPrinter printer =
                    new CheckPrinter(spec.commandLine().getOut(), open.grader()::scriptOf, showsDatasets);
            questions.forEach(question -> check(open, question, answers, printer));
            printer.finish();
            return printer.errors() > 0
                    ? Querymark.UNUSABLE
                    : strict && printer.warnings() > 0 ? Querymark.INCOMPLETE : 0;
        }
    }

    private List<Answer> answers(AssignmentBundle bundle) {
        if (answersPath == null) {
            return List.of();
        }
        Answers answers =
                answerOptions.read(answersPath, bundle, Attempts.MERGE).requireAny();
        Terminal.printNotes(answers.notes(), spec.commandLine().getErr());
        return answers.list();
    }

    /** An unusable question does not hide what there is to say of the others. */
    private void check(OpenAssignment open, Question question, List<Answer> answers, CheckPrinter printer) {
        try {
            QuestionGrader prepared = open.grader().question(question);
            printer.print(question, prepared.testSet(), prepared.check());
            List<String> given = answers.stream()
                    .filter(answer -> answer.question().equals(question.id()))
                    .map(Answer::sql)
                    .toList();
            if (given.isEmpty()) {
                printer.printLikely(prepared.likelyEdgeCases());
                return;
            }
            Map<String, QuestionGrader> graders =
                    new ConcurrentHashMap<>(Map.of(question.id(), prepared.forClass(given)));
            Function<String, QuestionGrader> graderOf = id -> graders.computeIfAbsent(
                    id,
                    earlier -> open.grader()
                            .question(Lists.filter(
                                            open.assignment().questions(),
                                            each -> each.id().equals(earlier))
                                    .get(0)));
            Sitting sitting = new Sitting(
                    Lists.map(open.assignment().questions(), Question::id),
                    answers,
                    (answer, earlier) ->
                            graderOf.apply(answer.question()).grade(answer.sql(), earlier, SearchMode.GREEDY));
            List<Grade> grades = answers.parallelStream()
                    .filter(answer -> answer.question().equals(question.id()))
                    .map(sitting::grade)
                    .toList();
            printer.print(
                    ClassMistakes.of(grades, grade -> grade),
                    Marking.of(open.assignment(), question).rubric());
        } catch (UnusableAssignmentException unusable) {
            printer.printError(question, String.valueOf(unusable.getMessage()));
            spec.commandLine().getErr().println("querymark: " + unusable.getMessage());
        }
    }
}
