package org.querymark.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.querymark.dataset.Finding;
import org.querymark.dataset.Mutant;
import org.querymark.dataset.TestSet;
import org.querymark.exchange.bundle.BundleWriter;
import org.querymark.grading.ClassMistakes;
import org.querymark.grading.Question;
import org.querymark.grading.Suggestion;
import org.querymark.grading.policy.Rubric;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Assumptions;

/** Prints the checks of an assignment's questions for a terminal. */
final class CheckPrinter {
    private static final int MAX_ROWS = 20;

    private final PrintWriter out;
    private final Function<Dataset, String> scripts;
    private final boolean showsDatasets;
    private int questions;
    private int warnings;
    private int errors;

    CheckPrinter(PrintWriter out, Function<Dataset, String> scripts, boolean showsDatasets) {
        this.out = out;
        this.scripts = scripts;
        this.showsDatasets = showsDatasets;
    }

    int warnings() {
        return warnings;
    }

    int errors() {
        return errors;
    }

    void print(Question question, TestSet tests, List<Finding> findings) {
        int mutants = tests.killed() + tests.survivors().size();
        heading(
                question,
                counted(tests.datasets().size(), "dataset") + ", " + tests.killed() + " of "
                        + counted(mutants, "mutant") + " killed"
                        + (tests.equivalent() == 0 ? "" : " (" + tests.equivalent() + " more proved equivalent)"));
        findings.forEach(this::print);
        for (Mutant survivor : tests.survivors()) {
            line(2, "survives (" + survivor.mistake().label() + "): " + survivor.description());
            if (showsDatasets) {
                lines(6, survivor.sql());
            }
        }
        for (int i = 0; showsDatasets && i < tests.datasets().size(); i++) {
            line(2, "dataset " + (i + 1) + ":");
            print(tests.datasets().get(i));
        }
        out.println();
    }

    /** They are no warnings, since the question may mean to test them. */
    void printLikely(List<Suggestion> edgeCases) {
        for (Suggestion edgeCase : edgeCases) {
            printAssumptions("Answers may fail only when " + edgeCase.when() + ".", edgeCase.assumptions());
        }
    }

    private void printAssumptions(String why, List<Assumptions.Assumption> assumptions) {
        line(2, why + " To rule that out, add to `assumptions: constraints`:");
        assumptions.forEach(assumption -> line(6, BundleWriter.line(assumption)));
        out.println();
    }

    /** Lines to paste into the bundle, with what they are about as comments. */
    void print(ClassMistakes<?> mistakes, Rubric rubric) {
        List<? extends ClassMistakes.Line<?>> priced = mistakes.lines().stream()
                .filter(each -> rubric.prices(each.mistake().kind()))
                .toList();
        if (!priced.isEmpty()) {
            line(2, "The class's mistakes, for the question's `deductions`:");
            priced.forEach(each ->
                    line(6, BundleWriter.line(each.mistake(), rubric) + "  # " + counted(each.answers(), "answer")));
            out.println();
        }
        mistakes.advice().forEach(advice -> printAssumptions(advice.text(), advice.assumptions()));
    }

    void printError(Question question, String message) {
        errors++;
        heading(question, "cannot be graded");
        lines(2, "error: " + message);
        out.println();
    }

    void finish() {
        out.println(counted(questions, "question") + " checked: " + counted(errors, "error") + ", "
                + counted(warnings, "warning") + ".");
    }

    private void heading(Question question, String summary) {
        questions++;
        line(0, "Question " + question.id() + ": " + summary);
    }

    private void print(Finding finding) {
        warnings++;
        line(2, "warning: " + finding.message());
        if (finding.database() != null) {
            print(finding.database());
        }
        for (int i = 0; i < finding.results().size(); i++) {
            line(4, i == 0 ? "The first gives:" : "The second gives:");
            print(finding.results().get(i));
        }
    }

    private void print(Dataset database) {
        lines(6, database.rowCount() == 0 ? "(all tables are empty)" : scripts.apply(database));
    }

    private void print(Rows rows) {
        List<List<String>> table = new ArrayList<>(List.of(rows.columns()));
        rows.values().stream()
                .limit(MAX_ROWS)
                .forEach(row -> table.add(row.stream()
                        .map(value -> Objects.requireNonNullElse(value, "NULL"))
                        .toList()));
        for (List<String> row : table) {
            StringJoiner text = new StringJoiner(" | ");
            for (int column = 0; column < row.size(); column++) {
                int position = column;
                int width = table.stream()
                        .mapToInt(each -> each.get(position).length())
                        .max()
                        .orElse(0);
                text.add(row.get(column) + " ".repeat(width - row.get(column).length()));
            }
            line(6, text.toString());
        }
        line(6, "(" + counted(rows.values().size(), "row") + ")");
    }

    private void lines(int indent, String text) {
        text.lines().forEach(each -> line(indent, each));
    }

    /** Control characters in an instructor's text must not drive the terminal. */
    private void line(int indent, String text) {
        out.println(" ".repeat(indent) + text.replaceAll("\\p{Cc}", " ").stripTrailing());
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
