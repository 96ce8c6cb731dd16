package org.querymark.grading.requirement;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.canonical.Canonicalizer;
import org.querymark.parse.ParsedQuery;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Span;
import org.querymark.query.Trees;
import org.querymark.query.With;

/** Finds the parts of an answer that do no work, so that {@code AND EXISTS (SELECT 1)} is no use of a subquery. */
public final class IdleParts {
    private final ParsedQuery parsed;
    private final Canonicalizer canonicalizer;

    public IdleParts(ParsedQuery parsed, Canonicalizer canonicalizer) {
        this.parsed = parsed;
        this.canonicalizer = canonicalizer;
    }

    /** Whether the place is in a WITH table that nothing reads, or in a condition that is proved to change nothing. */
    public boolean cover(Span place) {
        return Trees.anyMatch(
                parsed.query(),
                node -> (node instanceof With with && isUnread(with, place))
                        || (node instanceof Select select && isInIdleCondition(select, place)));
    }

    private boolean isUnread(With with, Span place) {
        Set<Integer> read = new HashSet<>();
        Trees.find(with.body(), CommonTableScan.class).forEach(scan -> read.add(scan.table()));
        for (int i = with.tables().size() - 1; i >= 0; i--) {
            CommonTable table = with.tables().get(i);
            if (read.contains(table.id())) {
                Trees.find(table, CommonTableScan.class).forEach(scan -> read.add(scan.table()));
            } else if (holds(table, place)) {
                return true;
            }
        }
        // The word WITH itself stands before its first table.
        return with.tables().stream().noneMatch(table -> read.contains(table.id()))
                && holds(with, place)
                && !holds(with.body(), place);
    }

    private boolean isInIdleCondition(Select select, Span place) {
        List<Expression> where =
                select.where().stream().filter(each -> !holds(each, place)).toList();
        List<Expression> having =
                select.having().stream().filter(each -> !holds(each, place)).toList();
        if (where.size() == select.where().size()
                && having.size() == select.having().size()) {
            return false;
        }
        Query without = (Query)
                Trees.replace(parsed.query(), select, select.withWhere(where).withHaving(having));
        return canonicalizer.canonicalize(without).provesRightAgainst(canonicalizer.canonicalize(parsed.query()));
    }

    private boolean holds(Node node, Span place) {
        return parsed.sourceMap()
                .locate(node)
                .filter(span -> span.start() <= place.start() && place.end() <= span.end())
                .isPresent();
    }
}
