package org.querymark.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.answers.Layout;

/** Prints how a file of answers was understood, for {@code grade --dry-run}. */
final class LayoutPrinter {
    private static final int WIDEST_CELL = 70;

    private LayoutPrinter() {}

    static void print(Answers answers, PrintWriter out) {
        out.println("Read as " + answers.layout().name() + ".");
        table(
                out,
                List.of("part", "title", "read as", "starts with"),
                parts(answers, Layout.Kind.COLUMN),
                part -> List.of(part.key(), cut(part.title()), part.meaning().key(), cut(part.sample())));
        table(
                out,
                List.of("question in the file", "read as"),
                parts(answers, Layout.Kind.LABEL),
                part -> List.of(part.key(), part.meaning().key()));
        table(
                out,
                List.of("file", "student", "read as"),
                parts(answers, Layout.Kind.FILE),
                part -> List.of(part.key(), part.student(), part.meaning().key()));
        table(
                out,
                List.of("student", "question", "answer"),
                answers.list(),
                answer -> List.of(answer.student().key(), answer.question(), cut(Layout.sample(answer.sql()))));
        out.println();
        out.println("Answers: " + answers.list().size() + ". Students: "
                + answers.students().size() + ". Left out: " + answers.leftOut() + ". Nothing was graded.");
    }

    private static List<Layout.Part> parts(Answers answers, Layout.Kind kind) {
        return answers.layout().parts().stream()
                .filter(part -> part.kind() == kind)
                .toList();
    }

    private static String cut(String text) {
        return StringUtils.abbreviate(Terminal.oneLine(text.replace("\n", " ↵ ")), WIDEST_CELL);
    }

    private static <T> void table(
            PrintWriter out, List<String> titles, List<T> items, Function<T, List<String>> cells) {
        if (items.isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>(List.of(titles));
        items.forEach(item ->
                rows.add(cells.apply(item).stream().map(Terminal::oneLine).toList()));
        int[] widths = IntStream.range(0, titles.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> Math.min(row.get(column).length(), WIDEST_CELL))
                        .max()
                        .orElse(0))
                .toArray();
        out.println();
        for (List<String> row : rows) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(column -> StringUtils.rightPad(row.get(column), widths[column]))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }
}
