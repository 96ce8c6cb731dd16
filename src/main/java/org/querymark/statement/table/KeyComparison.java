package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.Dialect;
import org.querymark.schema.Key;
import org.querymark.statement.run.TableListing;
import org.querymark.support.Lists;

/** Compares which rows one table takes side by side: its keys and indexes, and what else may bear on that. */
final class KeyComparison {
    private static final int MAX_ODD_TRIALS = 80;
    private static final int MAX_ODD_VALUES = 12;

    private final TablePair pair;
    private final TrialRows rows;
    private final List<Key> wanted;
    private final List<Key> given;

    KeyComparison(TablePair pair, TrialRows rows) {
        this.pair = pair;
        this.rows = rows;
        wanted = pair.wanted().table().keys();
        given = pair.given().table().keys();
    }

    /** Keys that the other side lacks stand for each other if they share a column, or are both primary. */
    List<Mismatch> ofKeys() {
        List<Key> lacked = Lists.filter(
                wanted, key -> given.stream().noneMatch(other -> Lists.sameElements(key.columns(), other.columns())));
        List<Key> added = Lists.filter(
                given, key -> wanted.stream().noneMatch(other -> Lists.sameElements(key.columns(), other.columns())));
        List<Mismatch> found = new ArrayList<>();
        for (List<Key> group : Groups.of(
                Lists.concat(lacked, added),
                (one, other) -> lacked.contains(one) != lacked.contains(other)
                        && ((one.primary() && other.primary())
                                || !Collections.disjoint(one.columns(), other.columns())))) {
            List<Key> ofModel = Lists.filter(group, lacked::contains);
            List<Key> ofAnswer = Lists.filter(group, added::contains);
            MistakeKind kind = ofAnswer.isEmpty()
                    ? MistakeKind.MISSING_KEY
                    : ofModel.isEmpty() ? MistakeKind.SURPLUS_KEY : MistakeKind.WRONG_KEY;
            found.add(Mismatch.doubtful(
                            kind,
                            Aspect.KEY,
                            pair.name(),
                            Lists.map(ofModel, KeyComparison::part),
                            Lists.map(ofAnswer, KeyComparison::part),
                            () -> Lists.concat(
                                    twins(ofModel, given, Trial.Sign.MODEL_REFUSES),
                                    twins(ofAnswer, wanted, Trial.Sign.ANSWER_REFUSES)))
                    .provedBy(() -> ofModel.stream().allMatch(key -> follows(key, given))
                            && ofAnswer.stream().allMatch(key -> follows(key, wanted))
                            && group.stream().noneMatch(Key::primary)));
        }
        // UNIQUE with NOT NULL takes the rows that a primary key does. It passes, but an instructor may want to see it.
        for (Key key : wanted) {
            List<Key> alike = Lists.filter(given, other -> Lists.sameElements(key.columns(), other.columns()));
            if (!alike.isEmpty()
                    && alike.stream().anyMatch(Key::primary)
                            != primary(wanted).equals(Optional.of(Set.copyOf(key.columns())))) {
                found.add(Mismatch.doubtful(
                        MistakeKind.WRONG_KEY,
                        Aspect.KEY,
                        pair.name(),
                        List.of(part(key)),
                        Lists.map(alike, KeyComparison::part),
                        () -> withNulls(key)));
            }
        }
        return found;
    }

    /** A primary key that is let be NULL is not held against an answer that forbids it. */
    private List<Trial> withNulls(Key key) {
        return key.columns().stream()
                .filter(column ->
                        !key.primary() || pair.given().table().column(column).nullable())
                .map(column -> rows.builder()
                        .insert(pair.name(), 0, Map.of(column, TrialValues.NULL))
                        .trial(pair.name(), List.of(column), Trial.Sign.OTHER_VALUES))
                .toList();
    }

    private static Optional<Set<String>> primary(List<Key> keys) {
        return keys.stream().filter(Key::primary).findFirst().map(key -> Set.copyOf(key.columns()));
    }

    private static Mismatch.Part part(Key key) {
        return new Mismatch.Part(key.columns(), TableListing.key(key), key.name());
    }

    private static boolean follows(Key key, List<Key> others) {
        return others.stream().anyMatch(other -> key.columns().containsAll(other.columns()));
    }

    /** The columns of both primary keys, if they differ. */
    Set<String> inDifferingPrimaryKeys() {
        return primary(wanted).equals(primary(given))
                ? Set.of()
                : Stream.of(primary(wanted), primary(given))
                        .flatMap(Optional::stream)
                        .flatMap(Set::stream)
                        .collect(Collectors.toSet());
    }

    /** Two rows that are alike in the key alone. A check may refuse some such pairs. */
    private List<Trial> twins(List<Key> keys, List<Key> others, Trial.Sign sign) {
        return keys.stream()
                .filter(key -> !follows(key, others))
                .flatMap(key -> Stream.of(List.of(0, 1), List.of(1, 0), List.of(0, 3))
                        .map(numbers -> twins(key.columns(), numbers.get(0), numbers.get(1), Map.of(), sign)))
                .toList();
    }

    private Trial twins(List<String> columns, int first, int second, Map<String, String> inBoth, Trial.Sign sign) {
        Map<String, String> shared = TrialRows.moved(rows.row(pair.name(), first), columns, columns);
        shared.putAll(inBoth);
        return rows.builder()
                .insert(pair.name(), first, shared)
                .insert(pair.name(), second, shared)
                .trial(pair.name(), sign);
    }

    /** An index that was not asked for does no harm. */
    List<Mismatch> ofIndexes() {
        List<List<String>> there = Lists.concat(pair.given().indexes(), Lists.map(given, Key::columns));
        return pair.wanted().indexes().stream()
                .filter(index -> !there.contains(index))
                .map(index -> Mismatch.certain(
                        MistakeKind.MISSING_INDEX,
                        Aspect.INDEX,
                        pair.name(),
                        List.of(index(index)),
                        pair.given().indexes().stream()
                                .filter(other ->
                                        !pair.wanted().indexes().contains(other) && !Collections.disjoint(index, other))
                                .limit(1)
                                .map(KeyComparison::index)
                                .toList()))
                .toList();
    }

    private static Mismatch.Part index(List<String> columns) {
        return new Mismatch.Part(columns, "INDEX (" + TableListing.list(columns) + ")", "");
    }

    /** Partial indexes, collations and the like are tried with rows that are alike in one column, or but for its case. */
    List<Mismatch> ofOddities(Dialect dialect) {
        Set<String> ofModel = pair.wanted().oddities();
        Set<String> ofAnswer = pair.given().oddities();
        List<String> differing = Stream.concat(ofModel.stream(), ofAnswer.stream())
                .filter(each -> ofModel.contains(each) != ofAnswer.contains(each))
                .sorted()
                .toList();
        List<String> columns =
                Lists.filter(pair.columnsOf(String.join(" , ", differing), dialect), pair.plainColumns()::contains);
        List<Mismatch.Part> part = List.of(new Mismatch.Part(columns, "", ""));
        return differing.isEmpty()
                ? List.of()
                : List.of(
                        Mismatch.doubtful(
                                MistakeKind.MISSING_KEY,
                                Aspect.OTHER,
                                pair.name(),
                                part,
                                List.of(),
                                () -> odd(columns, differing, dialect, Trial.Sign.MODEL_REFUSES)),
                        Mismatch.doubtful(
                                MistakeKind.SURPLUS_KEY,
                                Aspect.OTHER,
                                pair.name(),
                                List.of(),
                                part,
                                () -> odd(columns, differing, dialect, Trial.Sign.ANSWER_REFUSES)));
    }

    private List<Trial> odd(List<String> columns, List<String> oddities, Dialect dialect, Trial.Sign sign) {
        List<Trial> trials = new ArrayList<>();
        for (String column : columns) {
            String value = rows.row(pair.name(), 0).getOrDefault(column, "");
            trials.add(twins(List.of(column), 0, 1, Map.of(), sign));
            trials.add(rows.builder()
                    .insert(pair.name(), 0, Map.of(column, value.toLowerCase(Locale.ROOT)))
                    .insert(pair.name(), 1, Map.of(column, value.toUpperCase(Locale.ROOT)))
                    .trial(pair.name(), sign));
        }
        for (String column : columns) {
            for (String value : Lists.plus(
                    new TrialValues(pair, column, oddities, dialect)
                            .telling(2).stream().limit(MAX_ODD_VALUES).toList(),
                    TrialValues.NULL)) {
                trials.add(twins(columns, 0, 1, Map.of(column, value), sign));
            }
        }
        return trials.stream().limit(MAX_ODD_TRIALS).toList();
    }
}
