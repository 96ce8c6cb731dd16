package org.querymark.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.querymark.exchange.UnusableFileException;
import org.querymark.grading.UnusableAssignmentException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. A subcommand is a class in this package and a line in the list below. */
@Command(
        name = "querymark",
        description = "Grades SQL answers with proofs, counterexamples and partial marks.",
        synopsisSubcommandLabel = "COMMAND",
        usageHelpWidth = 100,
        subcommands = {
            ServeCommand.class,
            GradeCommand.class,
            ExplainCommand.class,
            CheckCommand.class,
            BenchFilesCommand.class,
            BenchCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
        })
public final class Querymark {
    /** The exit code when the work was done, but not for all of the input. */
    static final int INCOMPLETE = 1;
    /** The exit code when a file or an argument is unusable. */
    static final int UNUSABLE = 2;
    /** The exit code when Querymark itself fails. */
    static final int FAILED = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Querymark() {}

    public static void main(String[] arguments) {
        PrintWriter err = utf8(FileDescriptor.err);
        // Java's own exit code for an error is 1, which here would say that the work was done.
        int exitCode = FAILED;
        try {
            exitCode = run(utf8(FileDescriptor.out), err, arguments);
        } catch (Error failure) {
            report(failure, err);
        } finally {
            System.exit(exitCode);
        }
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int exitCode = new CommandLine(new Querymark())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                .execute(arguments);
        if (out.checkError()) {
            err.println("querymark: the output could not be written in full.");
            exitCode = FAILED;
        }
        err.flush();
        return exitCode;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof UnusableFileException || failure instanceof UnusableAssignmentException) {
            err.println("querymark: " + failure.getMessage());
            return UNUSABLE;
        }
        if (ExceptionUtils.indexOfType(failure, OutOfMemoryError.class) >= 0) {
            err.println("querymark: Java ran out of memory. Give it more, as with QUERYMARK_JAVA_OPTS=-Xmx4g.");
            return FAILED;
        }
        err.println("querymark: failed: " + failure.getMessage());
        failure.printStackTrace(err);
        return FAILED;
    }

    /** Results are UTF-8 whatever the locale, so that no name loses its accents on the way into a file. */
    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}
