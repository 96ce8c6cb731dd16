package org.querymark.canonical.facts;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.query.Expression;
import org.querymark.query.Select;

/** A query block, with what is known of its rows. */
public final class Block {
    private final Select select;
    private final Facts outer;
    private final Joins joins;
    private final Set<Integer> ids;
    private final Facts facts;
    private final boolean lateral;
    private @Nullable Facts resultFacts;

    public Block(Select select, Facts outer) {
        this.select = select;
        this.outer = outer;
        joins = Joins.of(select);
        ids = Collections.unmodifiableSet(Reads.ids(select.from()));
        facts = outer.with(select.from(), select.where());
        lateral = Joins.isLateral(select.from());
    }

    public Select select() {
        return select;
    }

    public Joins joins() {
        return joins;
    }

    /** The ids of the block's own sources. */
    public Set<Integer> ids() {
        return ids;
    }

    public boolean isLateral() {
        return lateral;
    }

    /** What holds around the block. */
    public Facts outerFacts() {
        return outer;
    }

    /** What holds for each row that passes WHERE. */
    public Facts facts() {
        return facts;
    }

    /** What holds where the select list is worked out. */
    public Facts resultFacts() {
        if (resultFacts == null) {
            resultFacts = select.grouped() ? outer.forGroupOf(select) : facts;
        }
        return resultFacts;
    }

    /** What the seeds determine among the rows that pass WHERE. */
    public Closure closureOf(Collection<? extends Expression> seeds) {
        return new Closure(joins, facts, seeds);
    }

    /** Tells which result expressions are the same in any two result rows that agree on the seeds. */
    public Predicate<Expression> resultsFixedBy(List<Expression> seeds) {
        if (Grouping.hasGroupingSets(select)) {
            return expression -> Sameness.among(seeds, expression);
        }
        Closure closure = closureOf(seeds);
        return fixesRow(closure) ? expression -> true : closure::determines;
    }

    /** Whether no two result rows agree on the seeds. */
    public boolean isUniqueOn(List<Expression> seeds) {
        List<Expression> deduplicated = select.distinct() ? select.outputExpressions() : select.distinctOn();
        if (!deduplicated.isEmpty()) {
            return deduplicated.stream().allMatch(resultsFixedBy(seeds));
        }
        return isUniqueBeforeDistinct(seeds);
    }

    /** Whether no two rows, or groups, agree on the seeds even before DISTINCT. */
    public boolean isUniqueBeforeDistinct(List<Expression> seeds) {
        return !Grouping.hasGroupingSets(select) && fixesRow(closureOf(seeds));
    }

    /** Whether SQL would let the block have DISTINCT: its results can be compared, and it sorts by nothing else. */
    public boolean admitsDistinct() {
        List<Expression> outputs = select.outputExpressions();
        return outputs.stream().noneMatch(Conditions::mayBeRow)
                && select.orderBy().stream().allMatch(key -> Sameness.among(outputs, key.expression()));
    }

    private boolean fixesRow(Closure closure) {
        return select.grouped() ? select.groupBy().stream().allMatch(closure::determines) : closure.determinesAllRows();
    }

    /** Whether anything but WHERE reads one of these sources: the results, the groups, or the ON of another left join. */
    public boolean readsBeyondWhere(Set<Integer> sources) {
        return Reads.any(Selects.afterWhere(select), sources)
                || joins.optional().stream()
                        .anyMatch(join -> !sources.containsAll(join.ids()) && Reads.any(join.on(), sources));
    }
}
