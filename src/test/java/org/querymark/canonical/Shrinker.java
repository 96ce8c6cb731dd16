package org.querymark.canonical;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.canonical.parts.Reads;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Trees;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.support.Lists;

/** Makes a query and a database that show a fault as small as it can. */
public final class Shrinker {
    private Shrinker() {}

    /** A query and the rows on which it shows a fault. */
    public record Example(Query query, Dataset rows) {
        @Override
        public String toString() {
            return SqlPrinter.print(query) + "\n" + College.INSTALLED.scriptOf(rows);
        }
    }

    /** One from which no part and no row can be taken without losing the fault. */
    public static Example shrink(Example example, BiPredicate<Query, Database> isFaulty) {
        Database database = College.INSTALLED.database(example.rows());
        return smaller(example.query()).stream()
                .filter(query -> isValid(query) && isFaulty.test(query, database))
                .map(query -> new Example(query, example.rows()))
                .findFirst()
                .or(() -> smaller(example.rows())
                        .map(College.INSTALLED::database)
                        .filter(fewer -> fewer.violation().isEmpty() && isFaulty.test(example.query(), fewer))
                        .map(fewer -> new Example(example.query(), fewer.rows()))
                        .findFirst())
                .map(next -> shrink(next, isFaulty))
                .orElse(example);
    }

    public static boolean isValid(Query query) {
        return College.INSTALLED.validate(SqlPrinter.print(query)).isEmpty();
    }

    /** The queries that lack one part of this one, largest parts first. Many are invalid. */
    public static List<Query> smaller(Query query) {
        List<Query> smaller =
                new ArrayList<>(Lists.filter(Trees.find(query, Query.class), inner -> !inner.equals(query)));
        Trees.walk(query, node -> reduced(node).forEach(part -> smaller.add((Query) Trees.replace(query, node, part))));
        return Lists.filter(smaller, each -> Trees.freeColumns(each).isEmpty() && !readsMissingColumn(each));
    }

    private static boolean readsMissingColumn(Query query) {
        return Trees.find(query, DerivedTable.class).stream()
                .anyMatch(table -> Reads.columns(List.of(query), Set.of(table.id())).stream()
                        .anyMatch(column -> column.index() >= table.query().width()
                                || !table.column(column.index()).equals(column)));
    }

    private static List<Node> reduced(Node node) {
        List<Node> parts = new ArrayList<>();
        if (node instanceof Select select) {
            parts.addAll(List.of(
                    select.withDistinct(false),
                    select.withLimit(null),
                    select.withLimit(null).withOrderBy(List.of())));
            withoutOne(select.where(), rest -> parts.add(select.withWhere(rest)));
            withoutOne(
                    select.having(), rest -> parts.add(select.withHaving(rest).regrouped()));
            withoutOne(
                    select.groupBy(), rest -> parts.add(select.withGroupBy(rest).regrouped()));
            if (select.width() > 1 && select.orderBy().isEmpty()) {
                withoutOne(
                        select.outputs(),
                        rest -> parts.add(select.withOutputs(rest).regrouped()));
            }
        } else if (node instanceof SetOperation operation) {
            parts.addAll(operation.branches());
            parts.add(new SetOperation(
                    operation.operator(), false, operation.branches(), operation.orderBy(), operation.limit()));
        } else if (node instanceof OuterJoin join) {
            parts.addAll(
                    List.of(join.left(), join.right(), new InnerJoin(List.of(join.left(), join.right()), join.on())));
        } else if (node instanceof InnerJoin join) {
            parts.addAll(join.inputs());
            withoutOne(join.on(), rest -> parts.add(new InnerJoin(join.inputs(), rest)));
        } else if (node instanceof Aggregate call) {
            parts.add(new Aggregate(call.name(), false, call.arguments(), call.orderBy(), null));
        } else if (node instanceof Expression expression) {
            for (Node child : expression.children()) {
                Node part = child instanceof Case.When branch ? branch.result() : child;
                if (part instanceof Expression operand
                        && operand.type().kind() == expression.type().kind()) {
                    parts.add(operand);
                }
            }
        }
        return Lists.filter(parts, part -> !part.equals(node));
    }

    private static <T> void withoutOne(List<T> list, Consumer<List<T>> action) {
        IntStream.range(0, list.size()).forEach(i -> action.accept(Lists.without(list, i)));
    }

    /** Without a whole table's rows, then without one row. */
    private static Stream<Dataset> smaller(Dataset dataset) {
        List<Dataset> emptied = new ArrayList<>();
        List<Dataset> thinned = new ArrayList<>();
        withoutOne(dataset.tables(), rest -> emptied.add(0, new Dataset(rest)));
        for (Dataset.TableRows table : dataset.tables()) {
            withoutOne(
                    table.rows().values(),
                    rest -> thinned.add(new Dataset(Lists.replacing(
                            dataset.tables(),
                            dataset.tables().indexOf(table),
                            new Dataset.TableRows(
                                    table.table(), new Rows(table.rows().columns(), rest))))));
        }
        return Stream.concat(emptied.stream(), thinned.stream());
    }
}
