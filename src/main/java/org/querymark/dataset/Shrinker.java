package org.querymark.dataset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Makes a database smaller and plainer while it keeps showing something. Every step keeps it valid. */
final class Shrinker {
    private static final int MAX_DETACHED = 30;
    private static final int PLAIN_TRIES = 3;

    private final Constraints constraints;
    private final Predicate<Draft> shows;

    Shrinker(Constraints constraints, Predicate<Draft> shows) {
        this.constraints = constraints;
        this.shows = shows;
    }

    /** A part of the database from which no row can go, alone or with the rows that need it. */
    Draft removeRows(Draft database) {
        Draft least = database;
        for (int before = Integer.MAX_VALUE; least.rowCount() < before; ) {
            before = least.rowCount();
            for (int table = 0; table < least.tableCount(); table++) {
                for (int run = least.rows(table).size(); run > 0; run /= 2) {
                    least = removeRuns(least, table, run);
                }
            }
        }
        return least;
    }

    private Draft removeRuns(Draft database, int table, int length) {
        Draft least = database;
        for (int end = least.rows(table).size();
                end > 0;
                end = Math.min(end - length, least.rows(table).size())) {
            Draft smaller = least.copy();
            smaller.rows(table).subList(Math.max(0, end - length), end).clear();
            constraints.removeOrphans(smaller);
            if (shows.test(smaller)) {
                least = smaller;
            }
        }
        return least;
    }

    /** Also removes parents, where their children can share another or do without. */
    Draft removeRowsAndParents(Draft database) {
        Draft least = removeRows(database);
        for (int table = 0; table < least.tableCount() && least.rowCount() <= MAX_DETACHED; table++) {
            for (int row = 0; row < least.rows(table).size(); row++) {
                Optional<Draft> smaller = withoutParent(least, table, row);
                if (smaller.isPresent()) {
                    return removeRowsAndParents(smaller.get());
                }
            }
        }
        return least;
    }

    private Optional<Draft> withoutParent(Draft database, int table, int position) {
        List<Datum> parent = database.rows(table).get(position);
        List<List<Datum>> substitutes = new ArrayList<>(database.rows(table));
        substitutes.remove(position);
        substitutes.add(Collections.nCopies(parent.size(), Datum.NULL));
        for (List<Datum> substitute : substitutes) {
            Draft smaller = database.copy();
            smaller.rows(table).remove(position);
            boolean moved = false;
            for (Link link : constraints.links()) {
                moved |= link.parent() == table && moveChildren(smaller, link, parent, substitute);
            }
            if (moved && constraints.holdIn(smaller) && shows.test(smaller)) {
                return Optional.of(smaller);
            }
        }
        return Optional.empty();
    }

    private boolean moveChildren(Draft database, Link link, List<Datum> parent, List<Datum> substitute) {
        boolean moved = false;
        List<List<Datum>> children = database.rows(link.child());
        for (int child = 0; child < children.size(); child++) {
            if (link.needsParent(children.get(child)) && link.joins(children.get(child), parent)) {
                List<Datum> row = new ArrayList<>(children.get(child));
                for (int i = 0; i < link.columns().size(); i++) {
                    Datum value = substitute.get(link.parentColumns().get(i));
                    if (constraints.admits(
                            new Place(link.child(), link.columns().get(i)), value)) {
                        row.set(link.columns().get(i), value);
                    }
                }
                children.set(child, row);
                moved = true;
            }
        }
        return moved;
    }

    /** Puts ordinary values in the place of NULLs and odd values that have no part in what the database shows. */
    Draft plainer(Draft database, Stock stock) {
        Draft plainest = database;
        for (int table : database.rowCount() <= MAX_DETACHED ? stock.tables() : List.<Integer>of()) {
            for (Place place : Place.all(stock.schema(), table)) {
                Family family = stock.family(place);
                for (int row = 0;
                        row < plainest.rows(table).size()
                                && !place.in(stock.schema()).generated();
                        row++) {
                    Datum value = plainest.rows(table).get(row).get(place.column());
                    if (!stock.plain(place).contains(value) && !family.hits().contains(value)) {
                        plainest = withPlainValue(plainest, stock, place, row).orElse(plainest);
                    }
                }
            }
        }
        return plainest;
    }

    private Optional<Draft> withPlainValue(Draft database, Stock stock, Place place, int row) {
        Datum odd = database.rows(place.table()).get(row).get(place.column());
        List<Place> members =
                odd.isNull() ? List.of(place) : stock.family(place).members();
        Set<Datum> taken = new HashSet<>();
        members.forEach(member -> database.rows(member.table()).forEach(each -> taken.add(each.get(member.column()))));
        return stock.plain(place).stream()
                .filter(value -> members.stream().allMatch(member -> stock.admits(member, value)))
                .sorted(Comparator.comparing(taken::contains))
                .limit(PLAIN_TRIES)
                .map(value -> replaced(database, members, odd.isNull() ? row : -1, odd, value))
                .filter(changed -> constraints.holdIn(changed) && shows.test(changed))
                .findFirst();
    }

    /** With the value replaced in these columns: in one row, or in all if {@code only} is negative. */
    private static Draft replaced(Draft database, List<Place> places, int only, Datum value, Datum replacement) {
        Draft changed = database.copy();
        for (Place place : places) {
            List<List<Datum>> rows = changed.rows(place.table());
            for (int row = 0; row < rows.size(); row++) {
                if ((only < 0 || row == only)
                        && rows.get(row).get(place.column()).equals(value)) {
                    List<Datum> copy = new ArrayList<>(rows.get(row));
                    copy.set(place.column(), replacement);
                    rows.set(row, copy);
                }
            }
        }
        return changed;
    }
}
