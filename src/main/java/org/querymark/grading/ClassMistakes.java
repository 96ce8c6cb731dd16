package org.querymark.grading;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.querymark.edit.Edit;
import org.querymark.mistake.Mistake;
import org.querymark.schema.Assumptions.Assumption;

/**
 * What a class got wrong: the makings of a rubric, and the assumptions that would help.
 *
 * @param <A> what names an answer to the caller
 */
public final class ClassMistakes<A> {
    /**
     * One mistake, with the answers that have it.
     *
     * @param example the answer that shows it best: one of those with the fewest other mistakes
     * @param edits those that fix it in the example
     */
    public record Line<A>(Mistake mistake, int answers, A example, List<Edit> edits) {}

    /**
     * An assumption that would rule out an edge case.
     *
     * @param only how many answers have nothing else wrong with their rows
     * @param answers how many fail in this way, those among them
     */
    public record Advice(String when, List<Assumption> assumptions, int only, int answers) {
        /** Such as "40 answers fail only when two people share a name." */
        public String text() {
            int others = answers - only;
            if (only == 0) {
                return fail(others) + " when " + when + ", and for other reasons too.";
            }
            return fail(only) + " only when " + when + "."
                    + (others == 0
                            ? ""
                            : " Another " + others + (others == 1 ? " has" : " have") + " that among other mistakes.");
        }

        private static String fail(int count) {
            return count + (count == 1 ? " answer fails" : " answers fail");
        }
    }

    private record Tally<A>(Line<A> line, int mistakesOfExample) {
        Tally<A> plus(Tally<A> later) {
            Tally<A> best = later.mistakesOfExample < mistakesOfExample ? later : this;
            return new Tally<>(
                    new Line<>(line.mistake, line.answers + 1, best.line.example, best.line.edits),
                    best.mistakesOfExample);
        }
    }

    private final Map<String, Tally<A>> tallies = new TreeMap<>();
    private final Map<List<Assumption>, Advice> advice = new LinkedHashMap<>();

    private ClassMistakes() {}

    /** An edit that was stored without its mistake is left out. */
    public static <A> ClassMistakes<A> of(List<A> answers, Function<A, Grade> grade) {
        ClassMistakes<A> mistakes = new ClassMistakes<>();
        answers.forEach(answer -> mistakes.add(answer, grade.apply(answer)));
        return mistakes;
    }

    private void add(A answer, Grade grade) {
        List<ChargedMistake> mistakes = grade.mistakes();
        for (ChargedMistake each : mistakes) {
            if (each.mistake() != null) {
                Line<A> line = new Line<>(each.mistake(), 1, answer, each.edits());
                tallies.merge(each.key(), new Tally<>(line, mistakes.size()), Tally::plus);
            }
        }
        Map<List<Assumption>, Suggestion> edgeCases = new LinkedHashMap<>();
        grade.suggestions().forEach(each -> edgeCases.putIfAbsent(each.assumptions(), each));
        int only = edgeCases.size() == 1 && grade.rightExcept() != null ? 1 : 0;
        edgeCases.remove(List.<Assumption>of());
        edgeCases.forEach((assumptions, edgeCase) -> advice.merge(
                assumptions,
                new Advice(edgeCase.when(), assumptions, only, 1),
                (first, next) -> new Advice(first.when, assumptions, first.only + next.only, first.answers + 1)));
    }

    /** The commonest first. */
    public List<Line<A>> lines() {
        return tallies.values().stream()
                .map(Tally::line)
                .sorted(Comparator.comparingInt(line -> -line.answers))
                .toList();
    }

    /** Those that would make the most answers right come first. */
    public List<Advice> advice() {
        return advice.values().stream()
                .sorted(Comparator.comparingInt(Advice::only)
                        .thenComparingInt(Advice::answers)
                        .reversed()
                        .thenComparing(Advice::when))
                .toList();
    }
}
