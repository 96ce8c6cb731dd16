package org.querymark.edit.rules;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.change.Confusions;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.OutputColumn;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Typing;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** {@code x} to {@code coalesce(x, 0)} or to a function that the goal has; {@code a / b} with a cast; CASE with an ELSE. */
final class WrapValue implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        List<Expression> wrappers =
                Lists.filter(scene.goal().ingredients().of(Expression.class), WrapValue::hasOneOperand);
        scene.each(Expression.class, (value, place) -> {
            if (value instanceof Literal
                    || value instanceof Condition
                    || value instanceof OutputColumn
                    || value instanceof Row) {
                return;
            }
            Site site = place.site();
            BiConsumer<Expression, Double> offer = (wrapper, doubt) -> out.add(
                    doubt,
                    site.replace(
                            value,
                            Expression.class,
                            Costs.SLIP * site.unit(),
                            Confusions.ofWrapper(wrapper, true),
                            now -> Queries.withChildren(
                                    wrapper,
                                    Lists.replacing(Origins.copy(wrapper).children(), 0, now))));
            boolean shown = site.clause() == Clause.SELECT;
            for (Expression wrapper : wrappers) {
                Expression operand = (Expression) wrapper.children().get(0);
                if (Scene.isComparable(value, operand)) {
                    offer.accept(wrapper, scene.doubt(shown ? Doubt.UNLIKELY : Doubt.REMOTE, null, wrapper));
                }
            }
            if (site.component() != Component.JOIN
                    && Scene.isComparable(value, Literal.of(0))
                    && scene.outline().mayBeNull(value)) {
                boolean usual = value instanceof Aggregate
                        || value instanceof ScalarSubquery
                        || place.around() instanceof Operation;
                offer.accept(
                        new FunctionCall("coalesce", List.of(value, Literal.of(0))),
                        usual ? Doubt.POSSIBLE : Doubt.REMOTE);
            }
            if (value instanceof Operation division
                    && division.operator().equals("/")
                    && division.type().kind() == SqlType.Kind.INTEGER) {
                out.add(
                        Doubt.LIKELY,
                        site.replace(
                                division.left(),
                                Expression.class,
                                Costs.SLIP * site.unit(),
                                MistakeKind.INTEGER_DIVISION,
                                now -> new Cast(now, SqlType.NUMERIC)));
            } else if (value instanceof Operation difference
                    && difference.operator().equals("-")) {
                offer.accept(new FunctionCall("abs", List.of(value)), Doubt.UNLIKELY);
            } else if (value instanceof Case choice && choice.otherwise() == null) {
                otherwise(choice, site, scene, out);
            }
        });
    }

    /** Whether all that it takes after its first operand is constants. */
    private static boolean hasOneOperand(Expression wrapper) {
        List<Node> children = wrapper.children();
        return !(wrapper instanceof Aggregate || wrapper instanceof WindowCall)
                && !children.isEmpty()
                && !(children.get(0) instanceof Literal)
                && children.stream().skip(1).allMatch(Literal.class::isInstance);
    }

    private static void otherwise(Case choice, Site site, Scene scene, Suggestions out) {
        Stream.concat(
                        Stream.of(Literal.of(0), Literal.of(1), Literal.FALSE),
                        scene.goal().ingredients().of(Literal.class).stream())
                .distinct()
                .filter(constant -> Scene.isComparable(choice, new Cast(constant, Typing.settled(constant.type()))))
                .forEach(constant -> out.add(
                        scene.doubt(Doubt.POSSIBLE, null, constant),
                        site.replace(
                                choice,
                                Case.class,
                                Costs.PART * site.unit(),
                                MistakeKind.MISSING_CASE,
                                now -> new Case(now.operand(), now.branches(), (Expression) Origins.twin(constant)))));
    }
}
