package org.querymark.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.querymark.exchange.answers.AnswerReader;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.answers.Attempts;
import org.querymark.exchange.answers.Mapping;
import org.querymark.exchange.bundle.AssignmentBundle;
import picocli.CommandLine.Option;

/** How a file of answers is to be read. */
final class AnswerOptions {
    @Option(
            names = "--map",
            paramLabel = "PART=MEANING",
            description = "Say what a column, a file, a question or a student in the answers is, as in"
                    + " 'Your query=question 2', 'column 1=email' or 'late/*=ignore'. May be repeated.")
    List<String> mappings = new ArrayList<>();

    Answers read(Path path, AssignmentBundle bundle, Attempts attempts) {
        return AnswerReader.of(
                        bundle.assignment().questions(),
                        attempts,
                        mappings.stream().map(Mapping::parse).toList())
                .read(path);
    }
}
