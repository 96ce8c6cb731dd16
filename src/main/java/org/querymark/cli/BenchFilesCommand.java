package org.querymark.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.querymark.edit.SearchMode;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.grades.GradeFormat;
import org.querymark.exchange.script.SqlScript;
import org.querymark.grading.Assignment;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Grader;
import org.querymark.grading.QuestionGrader;
import org.querymark.sandbox.Sandbox;
import org.querymark.sandbox.ScriptException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code querymark bench-files}: measures the loading of scripts, and how the work on files grows with their size. */
@Command(name = "bench-files", description = "Measure how fast files are read, loaded and written.")
final class BenchFilesCommand implements Callable<Integer> {
    private static final int ROUNDS = 3;
    private static final int FACTOR = 10;
    private static final int ROWS_PER_GRADED_ANSWER = 500;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "SCRIPT",
            description = "Scripts to load as one. Without any, made-up files are measured at two sizes.")
    List<Path> scripts = new ArrayList<>();

    @Option(
            names = "--size",
            paramLabel = "N",
            description = "The rows or answers in the smaller made-up file (default: 20000).")
    int size = 20_000;

    @Override
    public Integer call() {
        if (size < ROWS_PER_GRADED_ANSWER) {
            throw new ParameterException(spec.commandLine(), "--size must be at least " + ROWS_PER_GRADED_ANSWER);
        }
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "Median wall time of %d runs, with a heap of at most %d MB%n",
                ROUNDS,
                Runtime.getRuntime().maxMemory() / FileLimits.MEGABYTE);
        try (Sandbox sandbox = Sandbox.temporary()) {
            if (scripts.isEmpty()) {
                scaling(sandbox, out);
            } else {
                double seconds = seconds(() ->
                        load(sandbox, scripts.stream().map(InputFile::read).toList()));
                out.printf(Locale.ROOT, "read and loaded in %.2f s%n", seconds);
            }
        }
        return 0;
    }

    private void scaling(Sandbox sandbox, PrintWriter out) {
        out.printf("%-26s %9s %9s %9s %9s %7s%n", "", "size", "seconds", "size", "seconds", "ratio");
        compare(out, "load INSERTs", size, MadeUpFiles::inserts, file -> load(sandbox, List.of(file)));
        compare(out, "load a pg_dump", size, MadeUpFiles::postgresDump, file -> load(sandbox, List.of(file)));
        compare(out, "load a MySQL dump", size, MadeUpFiles::mySqlDump, file -> load(sandbox, List.of(file)));
        compare(out, "read answers from CSV", size, MadeUpFiles::answersCsv, BenchFilesCommand::read);
        compare(out, "read answers from XLSX", size, MadeUpFiles::answersXlsx, BenchFilesCommand::read);
        compare(out, "read answers from a zip", size, MadeUpFiles::answersZip, BenchFilesCommand::read);
        compare(out, "write marks as XLSX", size, MadeUpFiles::grades, GradeFormat.XLSX::write);
        compare(
                out,
                "grade different answers",
                size / ROWS_PER_GRADED_ANSWER,
                MadeUpFiles::answersCsv,
                file -> grade(sandbox, file));
    }

    private static <T> void compare(PrintWriter out, String title, int small, IntFunction<T> make, Consumer<T> work) {
        T large = make.apply(small * FACTOR);
        // The large one goes first, so that the small one is not slowed by the compiler, which would flatter the ratio.
        double slow = seconds(() -> work.accept(large));
        T little = make.apply(small);
        double fast = seconds(() -> work.accept(little));
        out.printf(
                Locale.ROOT,
                "%-26s %,9d %9.2f %,9d %9.2f %7.1f%n",
                title,
                small,
                fast,
                small * FACTOR,
                slow,
                slow / fast);
    }

    private static double seconds(Runnable work) {
        double[] times = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            work.run();
            times[round] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(times);
        return times[ROUNDS / 2];
    }

    private static void load(Sandbox sandbox, List<InputFile> files) {
        SqlScript script = SqlScript.read(files);
        try {
            sandbox.install(script.schema(), script.rows()).close();
        } catch (ScriptException e) {
            throw script.locate(e).orElseThrow(() -> e);
        }
    }

    private static List<Answer> read(InputFile file) {
        return Answers.read(file, MadeUpFiles.QUESTIONS).list();
    }

    /** All go to one question, whose datasets are made once whatever their number. */
    private static void grade(Sandbox sandbox, InputFile file) {
        Assignment assignment = MadeUpFiles.assignment();
        try (AssignmentGrader grader = new Grader(sandbox).open(assignment)) {
            QuestionGrader question = grader.question(assignment.questions().get(0));
            read(file).forEach(answer -> question.grade(answer.sql(), SearchMode.GREEDY));
        }
    }
}
