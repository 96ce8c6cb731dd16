package org.querymark.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.querymark.bench.Benchmark;
import org.querymark.bench.Figures;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.bundle.AssignmentBundle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code querymark bench}: measures the grading of a file of answers. */
@Command(name = "bench", description = "Measure how fast a class's answers are graded.", sortOptions = false)
final class BenchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "ASSIGNMENT", description = "As for grade.")
    Path assignmentPath;

    @Parameters(index = "1", paramLabel = "ANSWERS", description = "As for grade.")
    Path answersPath;

    @Option(
            names = "--only",
            paramLabel = "PART",
            split = ",",
            description = "Measure only these: whole, latency, stages, search, datasets, statements.")
    List<Benchmark.Part> only = new ArrayList<>();

    @Option(
            names = "--warm-up",
            paramLabel = "N",
            description = "Grade everything N times before measuring (default: 3).")
    int warmUps = 3;

    @Option(names = "--rounds", paramLabel = "N", description = "Measure the whole grading N times (default: 3).")
    int rounds = 3;

    @Override
    public Integer call() {
        if (warmUps < 1 || rounds < 1) {
            throw new ParameterException(spec.commandLine(), "--warm-up and --rounds must be at least 1");
        }
        AssignmentBundle bundle = AssignmentBundle.read(assignmentPath);
        Answers answers = Answers.read(answersPath, bundle.questionIds());
        PrintWriter err = spec.commandLine().getErr();
        Terminal.printNotes(bundle.notes(), err);
        Terminal.printNotes(answers.notes(), err);
        if (answers.list().isEmpty()) {
            err.println("querymark: " + answersPath + " has no answers to measure.");
            return Querymark.UNUSABLE;
        }
        Set<Benchmark.Part> parts = only.isEmpty() ? EnumSet.allOf(Benchmark.Part.class) : EnumSet.copyOf(only);
        try (OpenAssignment open = OpenAssignment.of(bundle, spec.commandLine().getErr())) {
            Benchmark.run(open.sandbox(), open.assignment(), answers.list(), parts, warmUps, rounds, this::print);
        }
        return 0;
    }

    private void print(Figures figures) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(figures.title());
        figures.values().forEach((name, value) -> out.printf("  %-38s %s%n", name, value));
        out.println();
        out.flush();
    }
}
