package org.querymark.repair.rules.grouping;

import static org.querymark.mistake.MistakeKind.WRONG_STAGE;

import java.util.ArrayList;
import java.util.List;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Charge;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;

/** {@code WHERE count(*) > 1}, {@code WHERE a > avg(a)}: an aggregate where there are only single rows. */
final class MoveAggregate implements RepairRule {
    private static final String WHAT = "WHERE looks at one row at a time, so it cannot use an aggregate.";

    @Override
    public List<Change> propose(ErrorSite site) {
        Block block = site.block().orElse(null);
        if (block == null
                || !site.isIn(Clause.Kind.WHERE)
                || !site.fault().is(Fault.GROUPING)
                || !site.fault().says("not allowed in WHERE")
                || !site.expressions().isAggregate(site.at())) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        Clause where = block.clauseAt(site.at());
        Range condition = conjunct(site, where.body());
        boolean grouped = block.has(Clause.Kind.GROUP_BY)
                || !site.expressions().aggregates(block.selectList(tokens)).isEmpty();
        boolean rowValues = site.expressions().plainNames(condition).stream()
                .anyMatch(name -> site.scopes().column(name).isPresent());
        List<Change> changes = new ArrayList<>();
        Change removal = condition.equals(where.body())
                ? editor.remove(where.range(), WHAT)
                : editor.removeItem(condition, WHAT);
        Splice[] having = editor.addCondition(block, Clause.Kind.HAVING, tokens.text(condition));
        changes.add(Change.of(
                        Edit.Kind.MOVE,
                        condition,
                        WHAT,
                        "Move " + editor.quote(condition) + " to HAVING.",
                        removal.splices().get(0))
                .as(WRONG_STAGE, site.subject(condition), Component.HAVING, Charge.MOVE)
                .and(having)
                .doubted(rowValues && !grouped ? 1.2 : 0));
        block.clause(Clause.Kind.FROM).ifPresent(from -> {
            Range aggregate = new Range(site.at(), tokens.skip(site.at() + 1));
            changes.add(editor.wrap(aggregate, tokens.keyword("(select "), " " + tokens.text(from.range()) + ")", WHAT)
                    .as(WRONG_STAGE, site.subject(condition), Component.WHERE_SUBQUERY, Charge.MOVE)
                    .doubted(rowValues ? -0.1 : 1.2));
        });
        return changes;
    }

    /** The operand of the clause's outermost ANDs that holds the fault; the whole clause if it has an OR. */
    private static Range conjunct(ErrorSite site, Range body) {
        Tokens tokens = site.tokens();
        int top = site.at();
        while (tokens.opener(top) >= body.from()) {
            top = tokens.opener(top);
        }
        return tokens.find(body, i -> tokens.is(i, "or")) < body.to()
                ? body
                : site.expressions().partAround(top);
    }
}
