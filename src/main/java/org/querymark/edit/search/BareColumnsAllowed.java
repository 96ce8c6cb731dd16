package org.querymark.edit.search;

import java.util.function.Predicate;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.parts.Grouping;
import org.querymark.edit.draft.Queries;
import org.querymark.parse.ParsedQuery;
import org.querymark.query.Query;
import org.querymark.support.Lazy;

/**
 * Which drafts may keep bare columns, where the dialect allows them. A fix never leaves a column to luck unless the
 * answer did: the datasets might not show it.
 */
final class BareColumnsAllowed implements Predicate<Query> {
    private final ParsedQuery answer;
    private final Canonicalizer canonicalizer;
    private final Lazy<Boolean> answerLeavesToLuck;

    BareColumnsAllowed(ParsedQuery answer, Canonicalizer canonicalizer) {
        this.answer = answer;
        this.canonicalizer = canonicalizer;
        answerLeavesToLuck = new Lazy<>(() -> leavesToLuck(answer.query()));
    }

    @Override
    public boolean test(Query draft) {
        return answer.dialect().allowsBareColumns()
                && Queries.isLegalButForBareColumns(draft)
                && (answerLeavesToLuck.get() || !leavesToLuck(draft));
    }

    private boolean leavesToLuck(Query query) {
        return !Grouping.isLegalThroughout(canonicalizer.withoutBareColumns(query));
    }
}
