package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.UNREADABLE_PART;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Charge;
import org.querymark.repair.core.Diagnosis;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Expressions;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/**
 * The last resort: the condition or list item that holds the fault goes, so that the rest of the answer can earn its
 * marks. If the answer needs something in its place, that is charged instead, with a typo.
 */
final class RemoveFaultyPart implements RepairRule {

    private static final int MAX_REMOVALS = 3;
    private static final double DOUBT_PER_TOKEN = 0.4;

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        List<Change> changes = new ArrayList<>();
        boolean atEnd = site.fault().isGrammar()
                && site.expressions().partAround(site.at()).to() == site.at();
        if (site.fault().offset() < 0 || tokens.endsUnclosed()) {
            return changes;
        }
        surplusEnd(site).ifPresent(changes::add);
        // Each step outwards leaves a bracket, and takes more away.
        for (int index = atEnd ? site.at() - 1 : site.at();
                index >= 0 && changes.size() < MAX_REMOVALS;
                index = tokens.opener(index)) {
            Clause clause = site.clauseAt(index).orElse(null);
            Range part = site.expressions().partAround(index);
            if (clause != null && !part.isEmpty() && clause.body().contains(part.from())) {
                removal(site, clause, part)
                        .ifPresent(change -> changes.add(charged(site, clause, part, change)
                                .doubted(Change.LAST_RESORT + DOUBT_PER_TOKEN * part.size())));
            }
        }
        return changes;
    }

    /** A condition that is whole before the error stays, and only what follows it goes. */
    private static Optional<Change> surplusEnd(ErrorSite site) {
        Expressions expressions = site.expressions();
        Range part = expressions.partBefore(site.at());
        Range test = expressions.testAt(expressions.operandFrom(part.from()).to());
        if (!site.fault().isGrammar() || !site.inCondition(site.at() - 1) || test.isEmpty()) {
            return Optional.empty();
        }
        return site.nearby(1)
                .filter(i -> i > test.to() && i < part.to() && expressions.endsOperand(i - 1))
                .limit(1)
                .mapToObj(i -> new Range(i, part.to()))
                .map(end -> site.editor()
                        .remove(end, Diagnosis.cause(site))
                        .as(UNREADABLE_PART, site.subject(end), Component.SYNTAX, 1)
                        .doubted(Change.LAST_RESORT + DOUBT_PER_TOKEN * end.size()))
                .findFirst();
    }

    private static Optional<Change> removal(ErrorSite site, Clause clause, Range part) {
        Tokens tokens = site.tokens();
        boolean condition = site.inCondition(part.from());
        String what = Diagnosis.cause(site);

        if (part.equals(clause.body())) {
            boolean needed = clause.kind() == Clause.Kind.SELECT || clause.kind() == Clause.Kind.FROM;
            return needed ? Optional.empty() : Optional.of(site.editor().remove(clause.range(), what));
        }
        if (condition && tokens.is(part.from() - 1, "on") && !tokens.is(part.to(), "and", "or")) {
            return Optional.of(site.editor().replace(part, tokens.keyword("true"), what));
        }
        boolean listed = condition
                ? tokens.is(part.from() - 1, "and", "or")
                        || tokens.is(part.to(), "and", "or")
                        || (tokens.is(part.from() - 1, ",")
                                && tokens.opener(part.from()) < clause.range().from())
                : (tokens.is(part.from() - 1, ",") || tokens.is(part.to(), ","))
                        && tokens.opener(part.from()) < clause.range().from();
        Range item = tokens.is(part.from(), "distinct") && tokens.is(part.from() - 1, "select")
                ? new Range(part.from() + 1, part.to())
                : part;
        return listed ? Optional.of(site.editor().removeItem(item, what)) : Optional.empty();
    }

    private static Change charged(ErrorSite site, Clause clause, Range part, Change removal) {
        boolean condition = site.inCondition(part.from());
        Component component = condition && clause.kind() == Clause.Kind.FROM
                ? Component.JOIN
                : clause.kind().component();
        return removal.as(UNREADABLE_PART, site.subject(part), component, condition ? Charge.CONDITION : 1)
                .leaving(component);
    }
}
