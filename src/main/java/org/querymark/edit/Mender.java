package org.querymark.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.querymark.canonical.Canonicalizer;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.schema.Schema;

/** Finds the cheapest edits that make wrong answers to one question right. Thread-safe. */
public final class Mender {
    /** Of many accepted answers, only the nearest are searched towards. */
    private static final int MOST_TARGETS = 6;

    private final Schema schema;
    private final Canonicalizer canonicalizer;
    private final Costs costs;
    private final List<String> modelAnswers;
    private final List<Optional<Target>> targets;

    /** {@code modelAnswers} are valid queries, and include the students' answers that the instructor has accepted. */
    public Mender(Schema schema, Canonicalizer canonicalizer, Weights weights, List<String> modelAnswers) {
        if (modelAnswers.isEmpty()) {
            throw new IllegalArgumentException("There must be a model answer");
        }
        this.schema = schema;
        this.canonicalizer = canonicalizer;
        this.costs = new Costs(weights);
        this.modelAnswers = List.copyOf(modelAnswers);
        targets = modelAnswers.stream()
                .map(sql -> QueryParser.tryParse(AnswerText.of(sql), schema)
                        .map(parsed -> Target.of(parsed, canonicalizer, costs)))
                .toList();
    }

    /** The weighted size of the model answer at that position. */
    public double modelSize(int model) {
        return targets.get(model).map(Target::size).orElseGet(() -> Wording.size(modelAnswers.get(model), costs));
    }

    /** The best over all model answers. There are no edits only if the answer is proved right and valid as it is. */
    public Mending mend(ParsedQuery answer, Oracle oracle, SearchMode mode) {
        return mendForLess(answer, oracle, mode, Double.POSITIVE_INFINITY).orElseThrow();
    }

    /** Like {@link #mend}, and quicker where only edits that cost less than {@code bound} are of use. */
    public Optional<Mending> mendForLess(ParsedQuery answer, Oracle oracle, SearchMode mode, double bound) {
        Original original = new Original(answer);
        Allowance allowance = new Allowance(oracle);
        List<Guide> guides = nearest(original.draft(), oracle, allowance);
        if (guides.isEmpty()) {
            return Optional.of(rewrite(answer.text()));
        }
        FixedText texts = new FixedText(original, schema, canonicalizer);
        List<Essentials> essentials =
                guides.stream().map(guide -> guide.target().essentials()).toList();
        return new Search(original.draft(), guides, new Judge(oracle, texts, essentials, allowance), bound)
                .cheapest(mode)
                .map(best -> told(best, original, texts));
    }

    private static Mending told(Fix best, Original original, FixedText texts) {
        Hints hints = new Hints(original);
        Target target = best.guide().target();
        return best.rewritten()
                ? new Mending(
                        List.of(Hints.rewriting(original.text(), best.cost())),
                        target.size(),
                        target.sql(),
                        best.finished())
                : new Mending(
                        hints.of(best.route().inReadingOrder(), best.charge()),
                        target.size(),
                        texts.of(best.route().draft()),
                        best.finished());
    }

    /** For a wrong answer that gives no tree: it is written anew, at a cost by the words that it shares with a model answer. */
    public Mending rewrite(String answer) {
        Mending best = null;
        double leastLoss = Double.POSITIVE_INFINITY;
        for (int model = 0; model < modelAnswers.size(); model++) {
            String sql = modelAnswers.get(model);
            double size = modelSize(model);
            double loss = Wording.difference(answer, sql);
            if (loss < leastLoss) {
                leastLoss = loss;
                double cost = Change.rounded(size * (1 - Fix.KEPT_AT_MOST * (1 - loss)));
                best = new Mending(List.of(Hints.rewriting(answer, cost)), size, sql);
            }
        }
        return Objects.requireNonNull(best);
    }

    private List<Guide> nearest(Draft answer, Oracle oracle, Allowance allowance) {
        List<Guide> guides = targets.stream()
                .flatMap(Optional::stream)
                .map(target -> new Guide(target, canonicalizer, costs, oracle::refutes, allowance))
                .toList();
        return guides.size() <= MOST_TARGETS
                ? guides
                : guides.stream()
                        .sorted(Comparator.comparingDouble(guide -> guide.distance(answer)))
                        .limit(MOST_TARGETS)
                        .toList();
    }
}
