package org.querymark.grading;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.Severity;
import org.querymark.parse.Problem;

/**
 * The result of grading one answer. It holds what students must not always see: the edits quote a model answer.
 *
 * @param marks null if the verdict is UNDECIDED
 * @param passesSample whether the answer is right on the sample data; null if there is none or the answer did not run
 * @param counterexamples each model answer differs from the answer on one of them
 * @param edits what makes it right, then one for each requirement that it breaks, which a right answer can have too
 * @param modelSize the weighted size of the model answer that the edits lead to, or 0 without edits
 * @param fixedSql the student's own query with the edits made
 * @param problem why the answer is INVALID or UNDECIDED, or why a right one could not be run on the sample data
 * @param cluster the same for a question's answers that have the same canonical form and break the same requirements
 * @param deductions the marks that each edit took off. A mistake of several edits is charged at the first
 * @param suggestions the edge cases among its mistakes
 * @param doubt for an answer that has PASSED, higher the likelier it is to be wrong after all
 */
public record Grade(
        Verdict verdict,
        @Nullable BigDecimal marks,
        BigDecimal maxMarks,
        @Nullable Boolean passesSample,
        List<Counterexample> counterexamples,
        List<Edit> edits,
        double modelSize,
        @Nullable String fixedSql,
        @Nullable Problem problem,
        String cluster,
        List<BigDecimal> deductions,
        List<Suggestion> suggestions,
        double doubt) {
    /** Stored grades may lack the last three. Without deductions, the edits share what was lost by their costs. */
    public Grade(
            Verdict verdict,
            @Nullable BigDecimal marks,
            BigDecimal maxMarks,
            @Nullable Boolean passesSample,
            List<Counterexample> counterexamples,
            List<Edit> edits,
            double modelSize,
            @Nullable String fixedSql,
            @Nullable Problem problem,
            String cluster,
            @Nullable List<BigDecimal> deductions,
            @Nullable List<Suggestion> suggestions,
            double doubt) {
        this.verdict = verdict;
        this.marks = marks;
        this.maxMarks = maxMarks;
        this.passesSample = passesSample;
        this.counterexamples = List.copyOf(counterexamples);
        this.edits = List.copyOf(edits);
        this.modelSize = modelSize;
        this.fixedSql = fixedSql;
        this.problem = problem;
        this.cluster = cluster;
        this.deductions = List.copyOf(
                deductions != null
                        ? deductions
                        : Marking.shared(
                                marks == null ? BigDecimal.ZERO : maxMarks.subtract(marks),
                                edits.stream().map(Edit::cost).toList()));
        this.suggestions = suggestions == null ? List.of() : List.copyOf(suggestions);
        this.doubt = doubt;
        if (this.deductions.size() != edits.size()) {
            throw new IllegalArgumentException("There must be one deduction for each edit");
        }
    }

    /** A grade whose edits share what was lost by their costs. */
    public Grade(
            Verdict verdict,
            @Nullable BigDecimal marks,
            BigDecimal maxMarks,
            @Nullable Boolean passesSample,
            List<Counterexample> counterexamples,
            List<Edit> edits,
            double modelSize,
            @Nullable String fixedSql,
            @Nullable Problem problem,
            String cluster) {
        this(
                verdict,
                marks,
                maxMarks,
                passesSample,
                counterexamples,
                edits,
                modelSize,
                fixedSql,
                problem,
                cluster,
                null,
                null,
                0);
    }

    /**
     * Whether it is UNDECIDED because no dataset can test the answer, so that grading it again will not help. Unlike a
     * failure of the grader, it has the cluster of its canonical form.
     */
    public boolean awaitsInstructor() {
        return verdict == Verdict.UNDECIDED && !cluster.isEmpty() && !cluster.equals(verdict.key());
    }

    /** Its distinct mistakes, in the order of their first edits. */
    public List<ChargedMistake> mistakes() {
        Map<Object, ChargedMistake> byKey = new LinkedHashMap<>();
        for (int i = 0; i < edits.size(); i++) {
            Mistake mistake = edits.get(i).mistake();
            byKey.merge(
                    mistake == null ? i : mistake.key(),
                    new ChargedMistake(mistake, List.of(edits.get(i)), deductions.get(i)),
                    (first, next) -> new ChargedMistake(
                            first.mistake(),
                            Stream.concat(first.edits().stream(), next.edits().stream())
                                    .toList(),
                            first.deduction().add(next.deduction())));
        }
        return List.copyOf(byKey.values());
    }

    /** "Right, except when ...", if the answer runs and edge cases are all that is wrong with its rows. Otherwise null. */
    public @Nullable String rightExcept() {
        Set<String> edgeCases =
                suggestions.stream().map(each -> each.mistake().key()).collect(Collectors.toSet());
        boolean nothingElse = mistakes().stream()
                .filter(each -> each.mistake() == null || each.mistake().kind().severity() != Severity.REQUIREMENT)
                .allMatch(each -> edgeCases.contains(each.key()));
        return verdict == Verdict.WRONG && nothingElse && !suggestions.isEmpty()
                ? suggestions.stream()
                        .map(Suggestion::when)
                        .distinct()
                        .collect(Collectors.joining(", or when ", "Right, except when ", "."))
                : null;
    }

    public Grade withSuggestions(List<Suggestion> suggestions) {
        return new Grade(
                verdict,
                marks,
                maxMarks,
                passesSample,
                counterexamples,
                edits,
                modelSize,
                fixedSql,
                problem,
                cluster,
                deductions,
                suggestions,
                doubt);
    }

    public Grade withDoubt(double doubt) {
        return new Grade(
                verdict,
                marks,
                maxMarks,
                passesSample,
                counterexamples,
                edits,
                modelSize,
                fixedSql,
                problem,
                cluster,
                deductions,
                suggestions,
                doubt);
    }

    /** It has to be marked again. */
    Grade withEdits(List<Edit> edits, String cluster) {
        return new Grade(
                verdict,
                marks,
                maxMarks,
                passesSample,
                counterexamples,
                edits,
                modelSize,
                fixedSql,
                problem,
                cluster,
                null,
                suggestions,
                doubt);
    }

    Grade withMarks(@Nullable BigDecimal marks, BigDecimal maxMarks, List<BigDecimal> deductions) {
        return new Grade(
                verdict,
                marks,
                maxMarks,
                passesSample,
                counterexamples,
                edits,
                modelSize,
                fixedSql,
                problem,
                cluster,
                deductions,
                suggestions,
                doubt);
    }
}
