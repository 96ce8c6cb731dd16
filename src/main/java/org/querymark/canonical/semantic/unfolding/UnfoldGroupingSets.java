package org.querymark.canonical.semantic.unfolding;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.support.Lists;

/**
 * Spells ROLLUP, CUBE and GROUPING SETS as one GROUP BY for each set.
 *
 * <pre>{@code
 *     SELECT school, count(*) FROM student GROUP BY ROLLUP (school)
 * =>  SELECT school, count(*) FROM student GROUP BY school UNION ALL SELECT NULL, count(*) FROM student
 * }</pre>
 *
 * A key that a set lacks is NULL in its results and in HAVING, but not inside an aggregate.
 */
public final class UnfoldGroupingSets extends BlockRule {
    private static final int MAX_SETS = 8;

    @Override
    protected boolean knowsGroupingSets() {
        return true;
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (!Grouping.hasGroupingSets(select)
                || !select.distinctOn().isEmpty()
                || Selects.hasWindow(select)
                || !Hazards.isRepeatable(Selects.rowsOf(select))
                || Selects.afterWhere(select).stream().anyMatch(Reads::hasSubquery)) {
            return Optional.empty();
        }
        List<List<Expression>> sets = product(Lists.map(select.groupBy(), UnfoldGroupingSets::sets));
        List<Expression> keys = sets.stream().flatMap(List::stream).toList();
        List<Expression> shown = Lists.map(Selects.results(select), Types::settled);
        if (sets.size() < 2
                || sets.size() > MAX_SETS
                || !keys.stream().allMatch(key -> Types.isKnown(key.type()))
                || !shown.stream().allMatch(result -> Types.isKnown(result.type()))) {
            return Optional.empty();
        }
        List<Query> branches = new ArrayList<>();
        for (List<Expression> set : sets) {
            List<Expression> blank = Lists.filter(keys, key -> !set.contains(key));
            Select branch = Select.of(
                            Selects.outputs(Lists.map(shown, each -> (Expression) blanked(each, blank))),
                            select.from(),
                            select.where())
                    .withGrouped(true)
                    .withGroupBy(set.stream().distinct().toList())
                    .withHaving(Lists.map(select.having(), each -> (Expression) blanked(each, blank)));
            if (!Grouping.isLegal(branch)) {
                return Optional.empty();
            }
            branches.add((Query) scope.ids().copy(branch));
        }
        Select all = Selects.wrapping(new SetOperation(SetOperation.Operator.UNION, true, branches), scope.ids());
        Function<Expression, Expression> column =
                result -> all.outputExpressions().get(shown.indexOf(Types.settled(result)));
        return Optional.of(all.withOutputs(Lists.map(
                        select.outputs(), output -> new Output(column.apply(output.expression()), output.name())))
                .withDistinct(select.distinct())
                .withOrderBy(Lists.map(
                        select.orderBy(),
                        key -> new SortKey(column.apply(key.expression()), key.descending(), key.nullsFirst())))
                .withLimit(select.limit()));
    }

    private static Node blanked(Node node, List<Expression> keys) {
        if (node instanceof Expression expression && keys.contains(expression)) {
            return Constants.nullLike(expression);
        }
        return node instanceof Aggregate ? node : node.mapChildren(child -> blanked(child, keys));
    }

    /** The sets that one item of GROUP BY stands for; more than {@link #MAX_SETS} may be left out. */
    private static List<List<Expression>> sets(Expression item) {
        if (!(item instanceof Opaque opaque) || opaque.kind() != Opaque.Kind.GROUPING_SETS) {
            return List.of(List.of(item));
        }
        List<List<Expression>> elements = elements(opaque);
        String syntax = Hazards.syntax(opaque);
        if (syntax.startsWith("cube")) {
            return product(Lists.map(elements, element -> List.of(element, List.<Expression>of())));
        } else if (syntax.startsWith("rollup")) {
            return IntStream.rangeClosed(0, elements.size())
                    .mapToObj(length -> elements.subList(0, length).stream()
                            .flatMap(List::stream)
                            .toList())
                    .toList();
        }
        return elements.stream()
                .flatMap(element -> product(Lists.map(element, UnfoldGroupingSets::sets)).stream())
                .toList();
    }

    /** What stands between the commas: a key, or some keys in parentheses. */
    private static List<List<Expression>> elements(Opaque opaque) {
        List<List<Expression>> elements = new ArrayList<>(List.of(new ArrayList<>()));
        Iterator<Expression> operands = opaque.operands().iterator();
        int depth = 0;
        for (char symbol : Hazards.syntax(opaque).toCharArray()) {
            depth += symbol == '(' ? 1 : symbol == ')' ? -1 : 0;
            if (symbol == '?') {
                elements.get(elements.size() - 1).add(operands.next());
            } else if (symbol == ',' && depth == 1) {
                elements.add(new ArrayList<>());
            }
        }
        return elements;
    }

    /** Each way to join one set of each factor. */
    private static List<List<Expression>> product(List<List<List<Expression>>> factors) {
        List<List<Expression>> product = List.of(List.of());
        for (List<List<Expression>> factor : factors) {
            product = product.stream()
                    .flatMap(set -> factor.stream().map(other -> Lists.concat(set, other)))
                    .limit(MAX_SETS + 1)
                    .toList();
        }
        return product;
    }
}
