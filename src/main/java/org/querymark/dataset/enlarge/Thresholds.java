package org.querymark.dataset.enlarge;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.engine.BlockPlan;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.query.Aggregate;
import org.querymark.query.Between;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;

/** The numbers of rows that some queries speak of, and the groups in which they count them. */
final class Thresholds {
    private static final int MAX_COUNT = 5_000;
    /** Of each kind, and first the model answer's. Every pair of them may get databases of its own. */
    private static final int MAX_NUMBERS = 8;
    /** So few rows turn up by chance. */
    private static final int FEW = 3;

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final Set<String> COUNTING = Set.of("count", "array_agg", "rank", "dense_rank", "row_number");

    /** So many rows of so many, in lowest terms. */
    record Share(int part, int whole) {}

    private final SortedSet<Integer> counts = new TreeSet<>();
    private final SortedSet<Integer> limits = new TreeSet<>();
    private final Set<Share> shares = new LinkedHashSet<>();
    private final Set<Set<ColumnId>> groupings = new LinkedHashSet<>();
    private final Set<ColumnId> capacities = new LinkedHashSet<>();
    private boolean countsGroups;
    private int testsOfCounts;

    Thresholds(List<Lineage> queries) {
        for (Lineage lineage : queries) {
            testsOfCounts = 0;
            Trees.walk(lineage.query(), node -> read(node, lineage));
            countsGroups |= testsOfCounts > 1;
        }
    }

    /** What a count or a rank is compared with. */
    SortedSet<Integer> counts() {
        return counts;
    }

    /** The same, and the values in these rows of each column that a count is compared with, such as a number of seats. */
    SortedSet<Integer> counts(MemoryDatabase rows) {
        SortedSet<Integer> all = new TreeSet<>(counts);
        for (ColumnId column : capacities) {
            rows.rows(column.table()).stream()
                    .map(row -> row.get(column.column()))
                    .filter(Datum.Decimal.class::isInstance)
                    .forEach(value -> add(value.number().longValue(), all));
        }
        return all;
    }

    /** Whether a query has two tests of counts, so that one may count the groups that pass the other. */
    boolean countsGroups() {
        return countsGroups;
    }

    /** Where LIMIT, OFFSET or a rank cuts a list. */
    SortedSet<Integer> limits() {
        return limits;
    }

    Set<Share> shares() {
        return shares;
    }

    /** The columns of each GROUP BY and PARTITION BY, and those that each subquery reads from outside. */
    Set<Set<ColumnId>> groupings() {
        return groupings;
    }

    /** Whether it takes more rows to reach them than random databases have. */
    boolean needManyRows() {
        int count = counts.isEmpty() ? 1 : counts.last();
        int limit = limits.isEmpty() ? 1 : limits.last();
        return count * limit > FEW
                || !capacities.isEmpty()
                || (countsGroups && count > 1)
                || shares.stream().anyMatch(share -> share.whole() > FEW);
    }

    /** Whether a count is so high that no random database passes it. */
    boolean hideSmallDifferences() {
        return !counts.isEmpty() && counts.last() > FEW;
    }

    private void read(Node node, Lineage lineage) {
        if (node instanceof Select select && !select.groupBy().isEmpty()) {
            addGrouping(BlockPlan.resolved(select, select.groupBy()), lineage);
        } else if (node instanceof ScalarSubquery subquery) {
            addGrouping(Trees.freeColumns(subquery), lineage);
        } else if (node instanceof WindowCall call) {
            addGrouping(call.partitionBy(), lineage);
            if (call.name().equals("ntile")) {
                call.arguments().forEach(tiles -> add(tiles, counts));
            }
            add(distance(call), counts);
            Pattern.compile("\\d{1,4}")
                    .matcher(call.frame())
                    .results()
                    .forEach(rows -> add(Integer.parseInt(rows.group()) + 1L, counts));
        } else if (node instanceof Limit limit) {
            add(whole(limit.count()) + whole(limit.offset()), limits);
            addShares(limit, lineage);
        } else if (node instanceof Opaque opaque && opaque.kind() == Opaque.Kind.AGGREGATE) {
            addShares(opaque, lineage);
        } else if (node instanceof Comparison || node instanceof Between || node instanceof InList) {
            readTest(node, lineage);
        }
    }

    /** How many rows away {@code lag}, {@code lead} or {@code nth_value} is told to look; 0 for other calls. */
    static int distance(WindowCall call) {
        return List.of("lag", "lead", "nth_value").contains(call.name())
                        && call.arguments().size() > 1
                ? whole(call.arguments().get(1))
                : 0;
    }

    private void readTest(Node test, Lineage lineage) {
        if (isShare(test, lineage)) {
            addShares(test, lineage);
        } else if (countsRows(test, lineage)) {
            boolean ranks = lineage.derivesFrom(
                    test,
                    node -> node instanceof WindowCall call
                            && call.arguments().isEmpty()
                            && !call.name().equals("count"));
            test.forEachChild(operand -> add(operand, ranks ? limits : counts));
            testsOfCounts += ranks ? 0 : 1;
            test.forEachChild(operand -> {
                if (isCapacity(operand, lineage)) {
                    capacities.addAll(lineage.origins(operand));
                }
            });
        }
    }

    /** Whether a value that a count is compared with comes from a stored column. */
    static boolean isCapacity(Node value, Lineage lineage) {
        return !countsRows(value, lineage) && !lineage.origins(value).isEmpty();
    }

    /** Whether the value is computed from a number of rows: a count, a rank, or a sum of ones. */
    static boolean countsRows(Node value, Lineage lineage) {
        return lineage.derivesFrom(
                value,
                node -> (node instanceof Aggregate call && counts(call.name(), call.arguments(), lineage))
                        || (node instanceof WindowCall window && counts(window.name(), window.arguments(), lineage)));
    }

    private static boolean counts(String function, List<Expression> arguments, Lineage lineage) {
        return COUNTING.contains(function)
                || (function.equals("sum")
                        && lineage.derivesFrom(
                                arguments.get(0), node -> node instanceof Condition || node.equals(Literal.of(1))));
    }

    /** Whether the test holds a summary of rows against a fraction or a percentage. */
    static boolean isShare(Node test, Lineage lineage) {
        return lineage.derivesFrom(test, node -> node instanceof Aggregate || node instanceof WindowCall)
                && !fractions(test, lineage).isEmpty();
    }

    private static List<BigDecimal> fractions(Node test, Lineage lineage) {
        boolean percent = lineage.derivesFrom(
                test,
                node -> number(node)
                        .filter(factor -> factor.compareTo(HUNDRED) == 0)
                        .isPresent());
        List<BigDecimal> fractions = new ArrayList<>();
        Trees.anyMatchInBlock(test, node -> {
            number(node)
                    .filter(number -> number.compareTo(BigDecimal.ONE) != 0)
                    .map(number -> percent && number.compareTo(BigDecimal.ONE) > 0 ? number.movePointLeft(2) : number)
                    .filter(share -> share.signum() > 0
                            && share.compareTo(BigDecimal.ONE) < 0
                            && share.stripTrailingZeros().scale() <= 3)
                    .ifPresent(fractions::add);
            return false;
        });
        return fractions;
    }

    private void addShares(Node node, Lineage lineage) {
        for (BigDecimal fraction : fractions(node, lineage)) {
            int part = fraction.movePointRight(3).intValue();
            int common = BigInteger.valueOf(part).gcd(BigInteger.valueOf(1000)).intValue();
            if (shares.size() < MAX_NUMBERS) {
                shares.add(new Share(part / common, 1000 / common));
            }
        }
    }

    private void addGrouping(Collection<? extends Expression> keys, Lineage lineage) {
        Set<ColumnId> columns = new LinkedHashSet<>();
        keys.forEach(key -> columns.addAll(lineage.origins(key)));
        if (!columns.isEmpty()) {
            groupings.add(columns);
        }
    }

    private static void add(Node constant, Set<Integer> numbers) {
        add(whole(constant), numbers);
    }

    private static void add(long number, Set<Integer> numbers) {
        if (number > 1 && number <= MAX_COUNT && numbers.size() < MAX_NUMBERS) {
            numbers.add((int) number);
        }
    }

    /** The whole part of a constant; 0 for anything else. */
    static int whole(@Nullable Node constant) {
        return number(constant)
                .map(number ->
                        number.min(BigDecimal.valueOf(Integer.MAX_VALUE / 2)).intValue())
                .orElse(0);
    }

    private static Optional<BigDecimal> number(@Nullable Node node) {
        return node instanceof Literal literal && literal.kind() == Literal.Kind.NUMBER
                ? Conversions.read(literal.text(), SqlType.NUMERIC).map(Datum::number)
                : Optional.empty();
    }
}
