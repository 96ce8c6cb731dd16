package org.querymark.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.querymark.dataset.Evidence;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.edge.premise.UniqueRule;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Syntax;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Node;
import org.querymark.query.OutputColumn;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Looks for edge cases on which a model answer itself trips. It is rewritten in each way that a careful student would
 * write it, and a rewriting that would be marked wrong for an edge case alone is a finding.
 */
final class ModelCheck {
    /**
     * A node as a careful student would write it.
     *
     * @param trouble what the model answer does in the edge case
     * @param advice how to write it instead
     */
    private record Rewriting(Node node, String trouble, String advice) {}

    private final OrdinaryData ordinary;
    private final Model model;

    ModelCheck(OrdinaryData ordinary) {
        this.ordinary = ordinary;
        this.model = ordinary.model();
    }

    /**
     * What it trips on.
     *
     * @param name what the messages call the model answer
     * @param refute gives a database on which a query differs from it
     */
    List<Finding> findings(String name, Function<TestedQuery, Optional<Evidence>> refute) {
        List<Finding> findings = new ArrayList<>();
        for (Node node : Trees.find(model.tree(), Node.class)) {
            for (Rewriting rewriting : rewritings(node).toList()) {
                TestedQuery careful = model.subject((Query) Trees.replace(model.tree(), node, rewriting.node()));
                if (model.context().sandbox().accepts(careful.sql())) {
                    refute.apply(careful)
                            .flatMap(evidence -> finding(name, rewriting, careful, evidence))
                            .filter(found -> findings.stream()
                                    .noneMatch(known -> known.message().equals(found.message())))
                            .ifPresent(findings::add);
                }
            }
        }
        return findings;
    }

    private Optional<Finding> finding(String name, Rewriting rewriting, TestedQuery careful, Evidence evidence) {
        return new CaseSearch(ordinary, careful).run(List.of(evidence.rows())).map(cases -> {
            boolean canAssume =
                    cases.stream().noneMatch(found -> found.assumptions().isEmpty());
            String message = name + " " + rewriting.trouble() + " when "
                    + String.join(" or ", Lists.map(cases, EdgeCase::when))
                    + ", so a more careful answer is marked wrong. " + rewriting.advice()
                    + (canAssume ? ", or assume that this never happens." : ".");
            return new Finding(
                    Finding.Kind.TRIPS_ON_EDGE_CASE,
                    message,
                    evidence.rows(),
                    List.of(evidence.difference().expected()),
                    cases.stream()
                            .filter(unused -> canAssume)
                            .flatMap(found -> found.assumptions().stream())
                            .toList());
        });
    }

    private Stream<Rewriting> rewritings(Node node) {
        if (node instanceof InSubquery in && in.negated()) {
            return withoutNulls(in.query())
                    .map(query -> new Rewriting(
                            new InSubquery(in.operand(), query, true),
                            "has a NOT IN that lets no row pass",
                            "Use NOT EXISTS"));
        }
        if (node instanceof Quantified test && test.all()) {
            return withoutNulls(test.query())
                    .map(query -> new Rewriting(
                            new Quantified(test.operator(), test.operand(), true, query),
                            "has an ALL that lets no row pass",
                            "Leave the NULLs out of the subquery"));
        }
        return node instanceof Select select ? Stream.concat(nullsLast(select), byRow(select)) : Stream.empty();
    }

    private static Stream<Query> withoutNulls(Query query) {
        if (!(query instanceof Select select)
                || select.width() != 1
                || Trees.hasWindow(select.outputs().get(0))) {
            return Stream.empty();
        }
        Expression known = new IsNull(select.outputExpressions().get(0), true);
        return Stream.of(
                select.grouped()
                        ? select.withHaving(Lists.plus(select.having(), known))
                        : select.withWhere(Lists.plus(select.where(), known)));
    }

    private Stream<Rewriting> nullsLast(Select select) {
        SortKey first = select.orderBy().isEmpty() ? null : select.orderBy().get(0);
        if (select.limit() == null
                || first == null
                || !first.nullsFirst()
                || !Syntax.of(model.schema()).notation().sortsNullsFirst(first.descending())) {
            return Stream.empty();
        }
        return Stream.of(new Rewriting(
                select.withOrderBy(Lists.replacing(
                        select.orderBy(), 0, new SortKey(first.expression(), first.descending(), false))),
                "takes a NULL for the " + (first.descending() ? "greatest" : "least") + " value",
                "Sort with NULLS LAST"));
    }

    /** Where a block groups by a name to aggregate the rows of other tables, the name stands for its row. */
    private Stream<Rewriting> byRow(Select select) {
        List<Source> sources = Trees.sources(select.from());
        List<Expression> keys = Lists.map(
                select.groupBy(),
                key -> key instanceof OutputColumn output
                        ? select.outputExpressions().get(output.index())
                        : key);
        return sources.stream()
                .filter(source -> sources.size() > 1 && source instanceof TableScan scan && groupsByName(keys, scan))
                .map(source -> new Rewriting(
                        select.withGroupBy(Lists.concat(select.groupBy(), source.columns())),
                        "groups by a name, and merges different rows",
                        "Group by the key too"));
    }

    private boolean groupsByName(List<Expression> keys, TableScan scan) {
        return ordinary.premises().members().stream()
                .anyMatch(premise -> premise.kind() == MistakeKind.NAMESAKES
                        && premise.rule() instanceof UniqueRule name
                        && name.table() == ColumnId.positionOf(scan.table(), model.schema())
                        && keys.containsAll(Lists.map(name.columns(), scan::column)));
    }
}
