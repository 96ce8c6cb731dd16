package org.querymark.edit.rules;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.goal.Alignment;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Case;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Operation;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.support.Lists;
import org.querymark.support.Spelling;

/** {@code year > 2008} to {@code year > 2018}; {@code n = 2} to {@code n = 1}; {@code ELSE 0} to {@code ELSE NULL}. */
final class ReplaceConstant implements EditRule {
    private static final int MAX_RESPELLINGS = 2;

    @Override
    public void suggest(Scene scene, Suggestions out) {
        List<Literal> wanted = scene.goal().ingredients().of(Literal.class);
        List<Literal> own = scene.ingredients().of(Literal.class);
        scene.each(Literal.class, (written, place) -> {
            Map<Literal, Double> others = new LinkedHashMap<>();
            BiConsumer<Literal, Double> offer =
                    (other, doubt) -> others.merge(other, scene.doubt(doubt, written, other), Math::min);
            boolean result = !(place.around() instanceof Condition
                    || place.around() instanceof Operation
                    || place.around() instanceof Limit);
            if (result && place.isWithin(Case.class)) {
                Stream.of(Literal.NULL, Literal.of(0))
                        .filter(other -> written.equals(Literal.NULL) || other.equals(Literal.NULL))
                        .forEach(other -> offer.accept(other, Doubt.POSSIBLE));
            }
            for (Literal other : Lists.concat(wanted, own)) {
                if (other.kind() == written.kind() || (result && written.equals(Literal.NULL))) {
                    offer.accept(other, Doubt.UNLIKELY);
                }
            }
            if (written.kind() == Literal.Kind.NUMBER) {
                besides(written).forEach(other -> offer.accept(other, Doubt.POSSIBLE));
                Stream.of(
                                Literal.of(0),
                                Literal.of(1),
                                Literal.of(written.number().negate()))
                        .forEach(other -> offer.accept(other, Doubt.UNLIKELY));
                Stream.concat(wanted.stream(), Stream.of(Literal.of(1)))
                        .flatMap(ReplaceConstant::besides)
                        .forEach(other -> offer.accept(other, Doubt.REMOTE));
            } else if (written.kind() == Literal.Kind.STRING && !scene.isWanted(written)) {
                Spelling.near(written.text(), knownStrings(scene, Lists.concat(wanted, own))).stream()
                        .limit(MAX_RESPELLINGS)
                        .forEach(other -> offer.accept(Literal.of(other), Doubt.LIKELY));
            } else if (written.kind() == Literal.Kind.BOOLEAN) {
                offer.accept(Literal.of(!written.equals(Literal.TRUE)), Doubt.POSSIBLE);
            }

            others.remove(written);
            others.forEach((other, doubt) -> out.add(doubt, place.replacement(other, MistakeKind.WRONG_CONSTANT)));
        });
        scene.each(Comparison.class, (written, place) -> withOtherBoundary(written, place, scene, out));
    }

    /** {@code price > 8.9} to {@code price >= 9}, where the goal has that. */
    private static void withOtherBoundary(Comparison written, Place place, Scene scene, Suggestions out) {
        Alignment alignment = scene.difference(scene.goal()).unaligned();
        for (Comparison wanted : written.right() instanceof Literal
                ? Trees.find(scene.goal().flattest().root(), Comparison.class)
                : List.<Comparison>of()) {
            if (wanted.operator() == written.operator().negated().flipped()
                    && wanted.operator().flipped() != wanted.operator()
                    && wanted.right() instanceof Literal
                    && alignment.alike(written.left(), wanted.left())) {
                Site site = place.site();
                out.add(
                        Doubt.LIKELY,
                        site.replace(
                                written,
                                Comparison.class,
                                2 * Costs.SLIP * site.unit(),
                                MistakeKind.BOUNDARY,
                                now -> new Comparison(
                                        wanted.operator(), now.left(), (Expression) Origins.twin(wanted.right()))));
            }
        }
    }

    private static Stream<Literal> besides(Literal bound) {
        return bound.kind() == Literal.Kind.NUMBER && bound.number().scale() == 0
                ? Stream.of(
                        Literal.of(bound.number().subtract(BigDecimal.ONE)),
                        Literal.of(bound.number().add(BigDecimal.ONE)))
                : Stream.empty();
    }

    /** Those of both queries, and of the CHECK constraints of the tables that the answer reads. */
    private static List<String> knownStrings(Scene scene, List<Literal> constants) {
        List<String> known =
                Lists.map(Lists.filter(constants, each -> each.kind() == Literal.Kind.STRING), Literal::text);
        scene.ingredients().of(TableScan.class).stream()
                .flatMap(scan -> scan.table().checks().stream())
                .flatMap(check -> Lexer.tokens(check.condition()).stream())
                .filter(token -> token.kind() == Token.Kind.STRING)
                .forEach(token -> known.add(token.value()));
        return known;
    }
}
