package org.querymark.exchange.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.UnusableFileException;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.TestSandbox;

/** Reads and installs the scripts of tests. */
final class Scripts {
    private Scripts() {}

    static List<InputFile> files(String... namesAndTexts) {
        return IntStream.range(0, namesAndTexts.length / 2)
                .mapToObj(i -> InputFile.ofText(namesAndTexts[2 * i], namesAndTexts[2 * i + 1]))
                .toList();
    }

    static SqlScript read(String... namesAndTexts) {
        return SqlScript.read(files(namesAndTexts));
    }

    static SqlScript.Loaded<Installation> load(SqlScript script) {
        return script.load(kept -> TestSandbox.get().install(kept.schema(), kept.rows()));
    }

    static String refusal(String... namesAndTexts) {
        UnusableFileException refusal = catchThrowableOfType(
                UnusableFileException.class,
                () -> load(read(namesAndTexts)).result().close());
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.getMessage();
    }

    /** Each row with bars between its values. */
    static List<String> rows(Installation installed, String query) {
        Outcome outcome = installed.sample().run(query);
        assertThat(outcome).isInstanceOf(Outcome.Result.class);
        return ((Outcome.Result) outcome)
                .rows().values().stream()
                        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining("|")))
                        .toList();
    }
}
