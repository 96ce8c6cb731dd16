package org.querymark.edit.diff;

import java.util.List;
import java.util.function.Function;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Expression;

/** Compares the keys of an ORDER BY or a GROUP BY, which may name result columns. */
interface Keys {
    List<Change> between(Expression answer, Expression model, Site site);

    /** The model answer's key as the draft is to have it. */
    Function<Draft, Expression> wanted(Expression model, Site site);

    double size(Expression model, Site site);

    /** The change that puts the model answer's key in the place of the answer's. */
    default Change replace(Expression answer, Expression model, Site site) {
        Function<Draft, Expression> wanted = wanted(model, site);
        return site.change(
                Edit.Kind.REPLACE,
                size(model, site),
                answer,
                site.clause() == Clause.ORDER_BY ? MistakeKind.WRONG_ORDER : MistakeKind.WRONG_GROUPING,
                Change.CHANGE,
                draft -> draft.replace(answer, Expression.class, unused -> wanted.apply(draft)));
    }

    /** The cheapest pairing of two lists of keys. */
    default Matching<Expression> match(List<Expression> answers, List<Expression> models, Site site) {
        return Matching.of(answers, models, new Matching.Prices<>() {
            @Override
            public List<Change> changes(Expression answer, Expression model) {
                return between(answer, model, site);
            }

            @Override
            public double removal(Expression answer) {
                return site.unit();
            }

            @Override
            public double insertion(Expression model) {
                return size(model, site);
            }
        });
    }
}
