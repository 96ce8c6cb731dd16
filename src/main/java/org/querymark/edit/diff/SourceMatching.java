package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.querymark.edit.Component;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.change.Use;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.goal.SourcePair;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;

/** Finds which source of a model answer's block each source of an answer's block stands for, whatever its alias. */
final class SourceMatching {
    private static final double SAME_TABLE = 10;

    /** A source that an edit brought over keeps its id, and so its partner. */
    private static final double SAME_ID = 5;

    private final Difference difference;
    private final Select answer;
    private final Select model;
    private final Context context;
    private final List<Source> ours;
    private final List<Source> theirs;
    private final Map<List<Integer>, SourcePair> possible = new HashMap<>();

    private SourceMatching(Difference difference, Select answer, Select model, Context context) {
        this.difference = difference;
        this.answer = answer;
        this.model = model;
        this.context = context;
        ours = Trees.sources(answer.from());
        theirs = Trees.sources(model.from());
    }

    /** The two blocks compared under the pairing that needs the cheapest changes. */
    static QueryMatch best(Difference difference, Select answer, Select model, Context context) {
        return new SourceMatching(difference, answer, model, context).best();
    }

    private QueryMatch best() {
        int[] partners = firstGuess();
        QueryMatch best = compare(partners);
        boolean improved = true;
        // Only a self-join leaves a choice; exchanging two partners at a time finds the way.
        while (improved && !best.changes().isEmpty()) {
            improved = false;
            for (int i = 0; i < ours.size(); i++) {
                for (int j = 0; j < theirs.size() && !best.changes().isEmpty(); j++) {
                    int[] other = exchanged(partners, i, j);
                    if (other.length > 0 && difference.mayCompare()) {
                        QueryMatch match = compare(other);
                        if (Change.rank(match.changes()) < Change.rank(best.changes())) {
                            best = match;
                            partners = other;
                            improved = true;
                        }
                    }
                }
            }
        }
        return best;
    }

    private int[] firstGuess() {
        double[][] gains = new double[ours.size()][theirs.size()];
        for (int i = 0; i < ours.size(); i++) {
            for (int j = 0; j < theirs.size(); j++) {
                gains[i][j] = consider(i, j);
            }
        }
        return Pairing.best(gains);
    }

    /** Notes the pair if it is possible, and gives what it is worth. */
    private double consider(int i, int j) {
        Source first = ours.get(i);
        Source second = theirs.get(j);
        Query firstQuery = difference.answerOutline().queryOf(first);
        Query secondQuery = difference.modelOutline().queryOf(second);
        if (firstQuery == null && secondQuery == null && context.alignment().alike(first, second)) {
            List<Integer> positions =
                    QueryMatch.inOrder(List.of(), first.columnTypes().size()).positions();
            possible.put(List.of(i, j), SourcePair.of(first, second, positions, List.of()));
            return SAME_TABLE + (first.id() == second.id() ? SAME_ID : 0);
        }
        if (firstQuery == null
                || secondQuery == null
                || !(shareTables(firstQuery, secondQuery) || areGrouped(firstQuery, secondQuery))) {
            return 0;
        }
        Costs within = context.costs().within(Component.FROM_SUBQUERY);
        QueryMatch match =
                difference.compare(firstQuery, secondQuery, new Context(context.alignment(), within, Use.TABLE, false));
        possible.put(List.of(i, j), SourcePair.of(first, second, match.positions(), match.changes()));
        return within.size(secondQuery, Component.RELATION) + Costs.CONDITION - Change.rank(match.changes());
    }

    private static boolean areGrouped(Query first, Query second) {
        return first instanceof Select one && one.grouped() && second instanceof Select other && other.grouped();
    }

    private boolean shareTables(Query first, Query second) {
        Set<String> firstTables = difference.answerOutline().storedTables(first);
        Set<String> secondTables = difference.modelOutline().storedTables(second);
        return firstTables.equals(secondTables) || !Collections.disjoint(firstTables, secondTables);
    }

    /** The partners with {@code j} for {@code i}, whose partner goes to the one that had {@code j}; or none. */
    private int[] exchanged(int[] partners, int i, int j) {
        if (partners[i] == j || !possible.containsKey(List.of(i, j))) {
            return new int[0];
        }
        int[] other = partners.clone();
        for (int k = 0; k < other.length; k++) {
            if (other[k] == j) {
                other[k] = possible.containsKey(List.of(k, partners[i])) ? partners[i] : -1;
            }
        }
        other[i] = j;
        return other;
    }

    private QueryMatch compare(int[] partners) {
        difference.budget().spendOnComparing(ours.size(), difference.answerOutline());
        List<SourcePair> pairs = new ArrayList<>();
        List<Source> surplus = new ArrayList<>();
        List<Source> missing = new ArrayList<>(theirs);
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] < 0) {
                surplus.add(ours.get(i));
            } else {
                pairs.add(Objects.requireNonNull(possible.get(List.of(i, partners[i]))));
                missing.remove(Origins.indexOf(missing, theirs.get(partners[i])));
            }
        }
        for (Source wrong : surplus) {
            missing.stream()
                    .flatMap(right -> mistaken(wrong, right).stream())
                    .findFirst()
                    .ifPresent(pair -> {
                        pairs.add(pair);

                        missing.remove(pair.model());
                    });
        }
        return new BlockPair(difference, answer, model, context, pairs).match();
    }

    /** One table taken for another or for a subquery, if the right one has every column that is read from the wrong one. */
    private Optional<SourcePair> mistaken(Source wrong, Source right) {
        boolean movable = right instanceof TableScan
                || (right instanceof DerivedTable && Trees.freeColumns(right).isEmpty());
        if (!(wrong instanceof TableScan first) || !movable) {
            return Optional.empty();
        }
        List<String> names = difference.modelOutline().columnNames(right);
        List<Integer> positions = first.table().columns().stream()
                .map(column -> names.indexOf(column.name()))
                .toList();
        boolean fits = Trees.find(answer, ColumnRef.class).stream()
                .allMatch(column -> column.source() != first.id() || positions.get(column.index()) >= 0);
        if (!fits) {
            return Optional.empty();
        }
        Change change = TableDiff.replace(new Site(answer, Clause.FROM, context.costs()), first, right, positions);
        return Optional.of(SourcePair.of(first, right, positions, List.of(change)));
    }
}
