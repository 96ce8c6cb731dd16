package org.querymark.statement.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.SqlType;
import org.querymark.schema.TableDefinition;
import org.querymark.statement.text.Volatility;
import org.querymark.support.Lists;

/** Compares what the columns of one table get by themselves: defaults, counters and formulas. */
final class ColumnComparison {
    private final TablePair pair;
    private final TrialRows rows;

    private ColumnComparison(TablePair pair, TrialRows rows) {
        this.pair = pair;
        this.rows = rows;
    }

    static List<Mismatch> of(TablePair pair, TrialRows rows) {
        ColumnComparison comparison = new ColumnComparison(pair, rows);
        return pair.columns().stream()
                .flatMap(column -> (pair.plainColumns().contains(column)
                                ? comparison.ofDefault(column)
                                : comparison.ofFormula(column))
                        .stream())
                .toList();
    }

    private Optional<Mismatch> ofDefault(String column) {
        List<Mismatch.Part> wanted = part(pair.wanted(), column);
        List<Mismatch.Part> given = part(pair.given(), column);
        String one = pair.wanted().defaults().getOrDefault(column, "");
        String other = pair.given().defaults().getOrDefault(column, "");
        boolean wantedCounts = pair.wanted().counters().contains(column);
        boolean givenCounts = pair.given().counters().contains(column);
        if (wantedCounts == givenCounts
                && wanted.size() == given.size()
                && Volatility.standard(one).equals(Volatility.standard(other))) {
            return Optional.empty();
        }
        // A key may number its rows without being told to. Nobody asked for that, so nobody is charged for it.
        boolean harmless = (wantedCounts && givenCounts)
                || (wanted.isEmpty() && given.isEmpty())
                || (Volatility.isRandom(one) && Volatility.isRandom(other));
        Mismatch found = Mismatch.doubtful(
                MistakeKind.WRONG_DEFAULT,
                Aspect.DEFAULT,
                pair.name(),
                wanted,
                given,
                () -> harmless ? List.of() : leftOut(column, wantedCounts || givenCounts));
        return Optional.of(
                wantedCounts
                                || givenCounts
                                || Stream.of(one, other)
                                        .anyMatch(value -> Volatility.varies(value) || Volatility.namesTime(value))
                        ? found
                        : found.weighing(Mismatch.Weight.SETTLED_BY_TRIAL));
    }

    private static List<Mismatch.Part> part(TableDefinition table, String column) {
        String value = table.defaults().get(column);
        return value == null
                ? List.of()
                : Mismatch.Part.of(
                        column, table.counters().contains(column) ? TableEdits.NUMBERED : "DEFAULT " + value);
    }

    /** A default that refers to a parent finds one only among the first few keys. */
    private List<Trial> leftOut(String column, boolean twice) {
        boolean spelt = pair.both(column).allMatch(each -> each.type().kind() == SqlType.Kind.TEXT)
                && !Volatility.varies(pair.wanted().defaults().getOrDefault(column, ""));
        TrialRows.Builder builder = rows.builder();
        for (ForeignKey key : Lists.filter(
                pair.wanted().table().foreignKeys(),
                each -> each.columns().equals(List.of(column)) && rows.has(each.parent()))) {
            Stream.of(pair.wanted(), pair.given())
                    .flatMap(table -> Stream.ofNullable(table.defaults().get(column)))
                    .filter(value -> !twice)
                    .limit(1)
                    .forEach(value -> builder.insert(
                            key.parent(), 2, Map.of(key.parentColumns().get(0), value)));
        }
        Trial once = builder.insert(pair.name(), 0, Map.of(column, ""))
                .trial(pair.name(), List.of(column), spelt ? Trial.Sign.OTHER_TEXT : Trial.Sign.OTHER_VALUES);
        return twice
                ? List.of(
                        once,
                        builder.insert(pair.name(), 1, Map.of(column, ""))
                                .trial(pair.name(), List.of(column), Trial.Sign.OTHER_VALUES))
                : List.of(once);
    }

    private Optional<Mismatch> ofFormula(String column) {
        List<Mismatch.Part> name = Mismatch.Part.of(column, "");
        return pair.wanted().oddities().equals(pair.given().oddities())
                ? Optional.empty()
                : Optional.of(Mismatch.doubtful(
                        MistakeKind.WRONG_FORMULA,
                        Aspect.COLUMN,
                        pair.name(),
                        name,
                        name,
                        () -> IntStream.range(1, CheckedRows.ROWS)
                                .mapToObj(i -> rows.builder()
                                        .insert(pair.name(), i, Map.of())
                                        .trial(pair.name(), List.of(column), Trial.Sign.OTHER_VALUES))
                                .toList()));
    }
}
