package org.querymark.edit.diff;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Select;
import org.querymark.query.SortKey;

/** The keys of a block. One that repeats a result column is the same as one that names it, and changes with it. */
final class BlockKeys implements Keys {
    private final BlockPair pair;

    BlockKeys(BlockPair pair) {
        this.pair = pair;
    }

    private Expression ours(Expression key) {
        return Queries.resolved(key, pair.answer());
    }

    private Expression theirs(Expression key) {
        return Queries.resolved(key, pair.model());
    }

    /** The result column that the model answer's key repeats, with its partner. */
    private Optional<Matching.Pair<Output>> column(Expression model) {
        return pair.outputs().pairs().stream()
                .filter(both -> both.model().expression().equals(theirs(model)))
                .findFirst();
    }

    @Override
    public List<Change> between(Expression answer, Expression model, Site site) {
        boolean follows = column(model)
                .filter(both -> both.answer().expression().equals(ours(answer)))
                .isPresent();
        if (follows && (answer instanceof OutputColumn || site.clause() == Clause.ORDER_BY)) {
            return List.of();
        }
        List<Change> slips = pair.slips(site).between(ours(answer), theirs(model));
        if (slips.isEmpty()) {
            return slips;
        }
        Change whole = replace(answer, model, site);
        return answer instanceof OutputColumn || whole.cost() <= Change.cost(slips) ? List.of(whole) : slips;
    }

    @Override
    public Function<Draft, Expression> wanted(Expression model, Site site) {
        Optional<Matching.Pair<Output>> column = column(model);
        if (column.isPresent() && !(theirs(model) instanceof ColumnRef)) {
            return draft -> named(draft, column.get().answer());
        }
        Supplier<Expression> wanted = pair.translation().of(theirs(model), Expression.class);
        return draft -> site.clause() == Clause.ORDER_BY
                ? OrderDiff.sortable(wanted.get(), draft.current(pair.answer(), Select.class))
                : wanted.get();
    }

    private OutputColumn named(Draft draft, Output output) {
        Output now = draft.current(output, Output.class);
        int position =
                Origins.indexOf(draft.current(pair.answer(), Select.class).outputs(), now);
        return new OutputColumn(position, now.expression().type());
    }

    @Override
    public double size(Expression model, Site site) {
        return site.costs().key(model, pair.model(), site.component());
    }

    /** A change to a result column, after which the rows are sorted by it just if the model answer's are. */
    Change keptInStep(Matching.Pair<Output> column, Change change) {
        Expression former = column.answer().expression();
        boolean sortsByIt = pair.model().orderBy().stream()
                .anyMatch(key -> theirs(key.expression()).equals(column.model().expression()));
        Change all = change;
        for (SortKey key : pair.answer().orderBy()) {
            boolean named = key.expression() instanceof OutputColumn;
            boolean repeats = ours(key.expression()).equals(former) && !Queries.hasSubquery(former);
            if (repeats && (named ? !sortsByIt && isSortedBy(former) : sortsByIt)) {
                all = all.then(draft -> draft.replace(
                        key.expression(),
                        Expression.class,
                        unused -> named ? Origins.copy(former) : named(draft, column.answer())));
            }
        }
        return all;
    }

    private boolean isSortedBy(Expression inAnswer) {
        ExpressionPair slips = pair.slips(pair.site(Clause.ORDER_BY));
        return pair.model().orderBy().stream()
                .anyMatch(
                        key -> slips.between(inAnswer, theirs(key.expression())).isEmpty());
    }
}
