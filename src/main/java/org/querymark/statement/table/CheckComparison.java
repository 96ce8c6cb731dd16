package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.canonical.ProofOptions;
import org.querymark.dataset.TestedQuery;
import org.querymark.mistake.MistakeKind;
import org.querymark.proof.Prover;
import org.querymark.query.Query;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.Dialect;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableDefinition;
import org.querymark.statement.run.TableListing;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;

/** Compares which single rows one table takes: its CHECK and NOT NULL constraints. */
final class CheckComparison {
    private static final int TRIALS_EACH_WAY = 3;

    private final TablePair pair;
    private final TrialRows rows;
    private final CheckedRows checked;
    private final List<String> group;
    private final List<Check> wanted;
    private final List<Check> given;
    private final Lazy<Boolean> proved;

    /** For one group of columns, which no check links to any other. */
    private CheckComparison(TablePair pair, TrialRows rows, List<String> group, Dialect dialect) {
        this.pair = pair;
        this.rows = rows;
        this.group = group;
        checked = rows.checked(pair.name());
        wanted = checked.on(group, pair.wanted().table().checks());
        given = checked.on(group, pair.given().table().checks());
        proved = new Lazy<>(() -> !(wanted.isEmpty() && given.isEmpty()) && prove(dialect));
    }

    /** {@code keyed} are the columns of keys that differ, and may bring NOT NULL with them. */
    static List<Mismatch> of(TablePair pair, TrialRows rows, Set<String> keyed, Dialect dialect) {
        CheckedRows checked = rows.checked(pair.name());
        List<Mismatch> found = new ArrayList<>();
        for (List<String> group : checked.groups()) {
            CheckComparison comparison = new CheckComparison(pair, rows, group, dialect);
            Lists.filter(group, column -> !keyed.contains(column))
                    .forEach(column -> comparison.ofNulls(column).ifPresent(found::add));
            found.addAll(comparison.ofChecks());
        }
        List<Check> constant = Lists.filter(
                pair.given().table().checks(),
                check -> checked.columnsOf(check).isEmpty()
                        && !conditions(pair.wanted().table().checks()).contains(check.condition()));
        if (!constant.isEmpty()) {
            found.add(Mismatch.doubtful(
                    MistakeKind.SURPLUS_CHECK,
                    Aspect.CHECK,
                    pair.name(),
                    List.of(),
                    Lists.map(constant, check -> part(check, checked)),
                    () -> List.of(rows.builder()
                            .insert(pair.name(), 0, Map.of())
                            .trial(pair.name(), Trial.Sign.ANSWER_REFUSES))));
        }
        return found;
    }

    private Optional<Mismatch> ofNulls(String column) {
        boolean required = !pair.wanted().table().column(column).nullable();
        if (required != pair.given().table().column(column).nullable()) {
            return Optional.empty();
        }
        List<Mismatch.Part> part = Mismatch.Part.of(column, "NOT NULL");
        // Some systems let a primary key be NULL, which nobody wants.
        boolean harmless = !pair.plainColumns().contains(column)
                || (!required
                        && pair.wanted()
                                .table()
                                .primaryKey()
                                .filter(key -> key.columns().contains(column))
                                .isPresent());
        Supplier<List<Trial>> trials = () -> harmless
                ? List.of()
                : IntStream.range(0, group.size() > 1 ? CheckedRows.ROWS : 1)
                        .mapToObj(i -> rows.builder()
                                .insert(pair.name(), i, Map.of(column, TrialValues.NULL))
                                .trial(pair.name(), required ? Trial.Sign.MODEL_REFUSES : Trial.Sign.ANSWER_REFUSES))
                        .toList();
        return Optional.of((required
                        ? Mismatch.doubtful(
                                MistakeKind.MISSING_NOT_NULL, Aspect.NOT_NULL, pair.name(), part, List.of(), trials)
                        : Mismatch.doubtful(
                                MistakeKind.SURPLUS_NOT_NULL, Aspect.NOT_NULL, pair.name(), List.of(), part, trials))
                .provedBy(proved::get));
    }

    /** Checks on the same columns stand for each other. Of the rest, those do that share a column. */
    private List<Mismatch> ofChecks() {
        List<List<String>> differing = Stream.concat(wanted.stream(), given.stream())
                .map(checked::columnsOf)
                .distinct()
                .filter(columns -> !conditions(exactlyOn(List.of(columns), wanted))
                        .equals(conditions(exactlyOn(List.of(columns), given))))
                .toList();
        Function<List<String>, Integer> side =
                columns -> (exactlyOn(List.of(columns), wanted).isEmpty() ? 0 : 1)
                        - (exactlyOn(List.of(columns), given).isEmpty() ? 0 : 1);
        return Lists.map(
                Groups.of(
                        differing,
                        (one, other) -> side.apply(one) * side.apply(other) < 0 && !Collections.disjoint(one, other)),
                sets -> ofChecks(exactlyOn(sets, wanted), exactlyOn(sets, given)));
    }

    private List<Check> exactlyOn(List<List<String>> sets, List<Check> checks) {
        return Lists.filter(checks, check -> sets.contains(checked.columnsOf(check)));
    }

    private static Set<String> conditions(List<Check> checks) {
        return Set.copyOf(Lists.map(checks, Check::condition));
    }

    private static Mismatch.Part part(Check check, CheckedRows checked) {
        return new Mismatch.Part(checked.columnsOf(check), "CHECK (" + check.condition() + ")", check.name());
    }

    private Mismatch ofChecks(List<Check> ofModel, List<Check> ofAnswer) {
        MistakeKind kind = ofAnswer.isEmpty()
                ? MistakeKind.MISSING_CHECK
                : ofModel.isEmpty() ? MistakeKind.SURPLUS_CHECK : MistakeKind.WRONG_CHECK;
        return Mismatch.doubtful(
                        kind,
                        Aspect.CHECK,
                        pair.name(),
                        Lists.map(ofModel, check -> part(check, checked)),
                        Lists.map(ofAnswer, check -> part(check, checked)),
                        () -> Lists.concat(
                                trials(given, ofModel, Trial.Sign.MODEL_REFUSES),
                                trials(wanted, ofAnswer, Trial.Sign.ANSWER_REFUSES)))
                .provedBy(proved::get);
    }

    /** If the conditions cannot be worked out apart from their tables, the values of a single column are all tried. */
    private List<Trial> trials(List<Check> taking, List<Check> refusing, Trial.Sign sign) {
        if (refusing.isEmpty()) {
            return List.of();
        }
        List<Map<String, String>> found = checked
                .find(group, CheckedRows.admit(taking) + " AND NOT (" + CheckedRows.admit(refusing) + ")", true)
                .stream()
                .limit(TRIALS_EACH_WAY)
                .toList();
        if (found.isEmpty()
                && group.size() == 1
                && checked.find(group, "(" + CheckedRows.admit(Lists.concat(taking, refusing)) + ") IS NOT NULL", false)
                        .isEmpty()) {
            found = Lists.map(checked.values(group.get(0)).telling(1), value -> Map.of(group.get(0), value));
        }
        return Lists.map(
                found, values -> rows.builder().insert(pair.name(), 0, values).trial(pair.name(), sign));
    }

    /** The rows that each takes are a query on a table without constraints. */
    private boolean prove(Dialect dialect) {
        List<Column> columns = Lists.map(group, name -> pair.wanted().table().column(name)).stream()
                .map(column -> new Column(column.name(), column.type(), true, false, column.declaredType()))
                .toList();
        Schema schema = TablePair.schemaOf(new Table(pair.name(), columns, List.of(), List.of(), List.of()), dialect);
        Query model = TestedQuery.read(taken(pair.wanted(), wanted), schema).tree();
        Query answer = TestedQuery.read(taken(pair.given(), given), schema).tree();
        return model != null
                && answer != null
                && new Prover(schema, new ProofOptions(true, true, true))
                        .prove(answer, model)
                        .isFound();
    }

    private String taken(TableDefinition definition, List<Check> checks) {
        Stream<String> required = group.stream()
                .filter(column -> !definition.table().column(column).nullable())
                .map(column -> " AND " + Identifiers.quote(column) + " IS NOT NULL");
        return "SELECT " + TableListing.list(group) + " FROM " + pair.name().sql() + " WHERE "
                + CheckedRows.admit(checks) + required.collect(Collectors.joining());
    }
}
