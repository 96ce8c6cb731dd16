package org.querymark.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.query.Query;

/** Asks the oracle about the drafts of one answer: once about each, and a bounded number of times. */
final class Judge {
    /** Of drafts that are not refuted at once, and may therefore be run on PostgreSQL. */
    private static final int MOST_TESTS = 200;

    private static final int MOST_CONFIRMATIONS = 12;

    private final Oracle oracle;
    private final FixedText texts;
    private final List<Essentials> essentials;
    private final Allowance allowance;
    private final Map<Query, Boolean> tested = new HashMap<>();
    private final Map<String, Boolean> confirmed = new HashMap<>();
    private final Set<Query> refused = new HashSet<>();
    private int tests;

    /** @param essentials those of each model answer */
    Judge(Oracle oracle, FixedText texts, List<Essentials> essentials, Allowance allowance) {
        this.allowance = allowance;
        this.oracle = oracle;
        this.texts = texts;
        this.essentials = essentials;
    }

    /** Whether it will try no further draft, and give only the final test. */
    boolean isSpent() {
        return allowance.isSpent();
    }

    /** Whether the draft gives the right rows on the datasets at hand, and has not failed the final test. */
    boolean agrees(Draft draft) {
        if (isSpent()) {
            return false;
        }
        allowance.spendOnTrying(draft);
        // Rows can come in the right order by the luck of a plan, so running a draft cannot show that a key is
        // needless.
        return tested.computeIfAbsent(
                draft.query(),
                query -> !refused.contains(query)
                        && essentials.stream().anyMatch(model -> model.sortsEnough(query))
                        && !oracle.refutes(query)
                        && tests++ < MOST_TESTS
                        && oracle.agrees(query));
    }

    /** See {@link Oracle#discrepancy}. */
    double discrepancy(Draft draft, double limit) {
        allowance.spendOnTrying(draft);
        return oracle.discrepancy(draft.query(), limit);
    }

    /** The final test, of the draft's text. */
    boolean confirms(Draft draft) {
        String text = texts.of(draft);
        boolean right = confirmed.size() < MOST_CONFIRMATIONS
                ? confirmed.computeIfAbsent(text, oracle::confirms)
                : confirmed.getOrDefault(text, false);
        if (!right) {
            // The oracle now knows of a database on which other drafts may fail too.
            tested.values().removeIf(agreed -> agreed);
            refused.add(draft.query());
        }
        return right;
    }
}
