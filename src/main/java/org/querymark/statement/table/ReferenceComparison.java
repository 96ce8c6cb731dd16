package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.TableDefinition;
import org.querymark.statement.run.TableListing;
import org.querymark.support.Lists;

/** Compares the foreign keys of one table, and what they do when a parent row goes or changes. */
final class ReferenceComparison {
    private final TablePair pair;
    private final TrialRows rows;

    private ReferenceComparison(TablePair pair, TrialRows rows) {
        this.pair = pair;
        this.rows = rows;
    }

    static List<Mismatch> of(TablePair pair, TrialRows rows) {
        return new ReferenceComparison(pair, rows).all();
    }

    private static boolean same(ForeignKey one, ForeignKey other) {
        return one.parent().equals(other.parent()) && links(one).equals(links(other));
    }

    private static Set<List<String>> links(ForeignKey key) {
        return IntStream.range(0, key.columns().size())
                .mapToObj(i -> List.of(
                        key.columns().get(i),
                        i < key.parentColumns().size() ? key.parentColumns().get(i) : ""))
                .collect(Collectors.toSet());
    }

    private List<Mismatch> all() {
        List<ForeignKey> wanted = pair.wanted().table().foreignKeys();
        List<ForeignKey> given = pair.given().table().foreignKeys();
        List<ForeignKey> lacked = Lists.filter(wanted, key -> given.stream().noneMatch(other -> same(key, other)));
        List<ForeignKey> added = Lists.filter(given, key -> wanted.stream().noneMatch(other -> same(key, other)));
        List<Mismatch> found = new ArrayList<>();
        for (List<ForeignKey> group : Groups.of(
                Lists.concat(lacked, added),
                (one, other) -> lacked.contains(one) != lacked.contains(other)
                        && !Collections.disjoint(one.columns(), other.columns()))) {
            List<ForeignKey> ofModel = Lists.filter(group, lacked::contains);
            List<ForeignKey> ofAnswer = Lists.filter(group, added::contains);
            MistakeKind kind = ofAnswer.isEmpty()
                    ? MistakeKind.MISSING_FOREIGN_KEY
                    : ofModel.isEmpty() ? MistakeKind.SURPLUS_FOREIGN_KEY : MistakeKind.WRONG_FOREIGN_KEY;
            Mismatch mismatch = Mismatch.doubtful(
                    kind,
                    Aspect.FOREIGN_KEY,
                    pair.name(),
                    parts(pair.wanted(), ofModel),
                    parts(pair.given(), ofAnswer),
                    () -> Lists.concat(
                            orphans(ofModel, Trial.Sign.MODEL_REFUSES), orphans(ofAnswer, Trial.Sign.ANSWER_REFUSES)));
            // No trial shows it where foreign keys are off, and nothing else can stand in for it.
            boolean bare = given.stream().allMatch(key -> Collections.disjoint(key.columns(), mismatch.columns()));
            found.add(bare ? mismatch.weighing(Mismatch.Weight.MISTAKE) : mismatch);
        }
        for (ForeignKey key : wanted) {
            List<ForeignKey> partners = Lists.filter(given, other -> same(key, other));
            List<ForeignKey> others = Lists.filter(
                    partners,
                    other -> !pair.given().actionsOf(other).equals(pair.wanted().actionsOf(key)));
            if (!others.isEmpty()) {
                found.add(Mismatch.doubtful(
                        MistakeKind.FOREIGN_KEY_ACTION,
                        Aspect.FOREIGN_KEY,
                        pair.name(),
                        parts(pair.wanted(), others.equals(partners) ? List.of(key) : List.of()),
                        parts(pair.given(), others),
                        () -> actions(key)));
            }
        }
        return found;
    }

    private static List<Mismatch.Part> parts(TableDefinition table, List<ForeignKey> keys) {
        return Lists.map(
                keys, key -> new Mismatch.Part(key.columns(), TableListing.foreignKey(table, key), key.name()));
    }

    /** The key's values in the first row or, with a step, each from another row. */
    private Map<String, String> values(ForeignKey key, int step) {
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, key.columns().size())
                .forEach(i -> values.put(
                        key.columns().get(i),
                        rows.row(pair.name(), i * step)
                                .getOrDefault(key.columns().get(i), TrialValues.NULL)));
        return values;
    }

    /** A row without its parent. Another foreign key may bring in that very parent, unless the values differ. */
    private List<Trial> orphans(List<ForeignKey> keys, Trial.Sign sign) {
        return keys.stream()
                .flatMap(key -> Stream.of(0, 1)
                        .map(step -> rows.builder()
                                .leavingUnmet(key::equals)
                                .insert(pair.name(), 0, values(key, step))
                                .trial(pair.name(), sign)))
                .toList();
    }

    /** The parent goes, or gets another key. No other foreign key of the row refers to it. */
    private List<Trial> actions(ForeignKey key) {
        if (!rows.has(key.parent())) {
            return List.of();
        }
        Map<String, String> child = values(key, 0);
        String parent =
                " WHERE " + TrialRows.condition(TrialRows.moved(child, key.columns(), key.parentColumns()), " AND ");
        Map<String, String> other =
                TrialRows.moved(rows.row(key.parent(), CheckedRows.ROWS - 1), key.parentColumns(), key.parentColumns());
        return Stream.of(
                        "DELETE FROM " + key.parent().sql() + parent,
                        "UPDATE " + key.parent().sql() + " SET " + TrialRows.condition(other, ", ") + parent)
                .map(statement -> rows.builder()
                        .insert(pair.name(), 0, child)
                        .then(statement)
                        .trial(pair.name(), key.columns(), Trial.Sign.OTHER_VALUES))
                .toList();
    }
}
