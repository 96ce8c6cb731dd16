package org.querymark.exchange.answers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Zips;

/** Reads answers to an assignment of two questions. */
final class Reading {
    private static final Map<String, String> QUESTIONS =
            new TreeMap<>(Map.of("1", "Name the pets.", "2", "Count the *owners*."));

    private Reading() {}

    static Answers table(String text, String... mappings) {
        return read(InputFile.ofText("a.csv", text), Attempts.MERGE, mappings);
    }

    static Answers read(InputFile file, Attempts attempts, String... mappings) {
        return new AnswerReader(
                        QUESTIONS,
                        attempts,
                        Arrays.stream(mappings).map(Mapping::parse).toList())
                .read(file);
    }

    static InputFile zip(String name, String... pathsAndTexts) {
        return InputFile.of(
                name,
                Zips.pack(IntStream.range(0, pathsAndTexts.length / 2)
                        .mapToObj(i -> InputFile.ofText(pathsAndTexts[2 * i], pathsAndTexts[2 * i + 1]))
                        .toList()));
    }

    static List<String> lines(Answers answers) {
        return answers.list().stream()
                .map(answer -> answer.student().key() + " " + answer.question() + " " + answer.sql())
                .toList();
    }
}
