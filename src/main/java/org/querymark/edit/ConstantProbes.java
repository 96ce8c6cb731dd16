package org.querymark.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Comparison;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.support.Spelling;

/**
 * A constant that the model answer has nowhere. It gives way to one of the model answer's that the answer lacks, or to a
 * string that it may be a misspelling of. A whole number may also be off by one.
 */
final class ConstantProbes implements Probe {
    private static final int MOST_RESPELLINGS = 2;

    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        Set<Literal> theirs = new LinkedHashSet<>(Trees.find(guide.target().written(), Literal.class));
        Set<Literal> unused = new LinkedHashSet<>(theirs);
        Trees.find(draft.query(), Literal.class).forEach(unused::remove);
        List<String> strings = Trees.anyMatch(block.select(), node -> isString(node) && !theirs.contains(node))
                ? knownStrings(draft, guide)
                : List.of();
        List<Change> changes = new ArrayList<>();
        Probe.forEachExpression(block, guide, (expression, site) -> {
            if (expression instanceof Literal constant && !theirs.contains(constant)) {
                Stream.concat(
                                unused.stream()
                                        .filter(other -> other.kind() == constant.kind()
                                                || constant.kind() == Literal.Kind.NULL),
                                respellings(constant, strings))
                        .distinct()
                        .forEach(other -> changes.add(replace(constant, other, site)));
            } else if (expression instanceof Comparison test
                    && test.right() instanceof Literal bound
                    && !theirs.contains(bound)) {
                besides(bound).stream()
                        .filter(other -> !unused.contains(other))
                        .forEach(other -> changes.add(replace(bound, other, site)));
            }
        });
        return changes;
    }

    private static boolean isString(Node node) {
        return node instanceof Literal constant && constant.kind() == Literal.Kind.STRING;
    }

    private static Stream<Literal> respellings(Literal typed, List<String> known) {
        return isString(typed)
                ? Spelling.near(typed.text(), known).stream()
                        .limit(MOST_RESPELLINGS)
                        .map(Literal::of)
                : Stream.empty();
    }

    /** Those of both queries, and of the CHECK constraints of the tables that they read. */
    private static List<String> knownStrings(Draft draft, Guide guide) {
        List<String> known = new ArrayList<>();
        for (Query query : List.of(guide.target().written(), draft.query())) {
            Trees.walk(query, node -> {
                if (node instanceof Literal constant && isString(constant)) {
                    known.add(constant.text());
                } else if (node instanceof TableScan scan) {
                    scan.table().checks().stream()
                            .flatMap(check -> Lexer.tokens(check.condition()).stream())
                            .filter(token -> token.kind() == Token.Kind.STRING)
                            .forEach(token -> known.add(token.value()));
                }
            });
        }
        return known;
    }

    private static List<Literal> besides(Literal bound) {
        return bound.kind() == Literal.Kind.NUMBER && bound.number().scale() == 0
                ? List.of(
                        Literal.of(bound.number().subtract(BigDecimal.ONE)),
                        Literal.of(bound.number().add(BigDecimal.ONE)))
                : List.of();
    }

    private static Change replace(Literal constant, Literal other, Site site) {
        Node wanted = Origins.twin(other);
        return site.replace(constant, Literal.class, Costs.SLIP * site.unit(), Slips.WRONG_CONSTANT, now -> wanted)
                .wanting(other.text());
    }
}
