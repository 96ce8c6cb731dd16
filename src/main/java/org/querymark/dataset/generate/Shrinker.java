package org.querymark.dataset.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.domain.ColumnGroup;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/** Makes a database smaller and plainer while it keeps showing something. Every step keeps it valid. */
public final class Shrinker {
    private static final int MAX_DETACHED = 30;
    private static final int PLAIN_TRIES = 3;

    /** Above so many rows, a test for each would take too long. Then short runs of rows go only from the ends of a table. */
    private static final int MANY_ROWS = 80;

    private static final int MAX_RUNS = 8;

    private final Constraints constraints;
    private final Predicate<MemoryDatabase> shows;

    public Shrinker(Constraints constraints, Predicate<MemoryDatabase> shows) {
        this.constraints = constraints;
        this.shows = shows;
    }

    /** A part of the database from which, unless it is still large, no row can go, alone or with the rows that need it. */
    public MemoryDatabase removeRows(MemoryDatabase database) {
        MemoryDatabase least = database;
        for (int before = Integer.MAX_VALUE;
                least.rowCount() < (least.rowCount() > MANY_ROWS ? before - before / MAX_RUNS : before); ) {
            before = least.rowCount();
            for (int table = 0; table < least.tableCount(); table++) {
                for (int run = least.rows(table).size(); run > 0; run /= 2) {
                    least = removeRuns(least, table, run);
                }
            }
        }
        return least;
    }

    private MemoryDatabase removeRuns(MemoryDatabase database, int table, int length) {
        int size = database.rows(table).size();
        if (database.rowCount() > MANY_ROWS && size > MAX_RUNS * length) {
            return without(without(database, table, size - length, size), table, 0, length);
        }
        MemoryDatabase least = database;
        for (int end = size;
                end > 0;
                end = Math.min(end - length, least.rows(table).size())) {
            least = without(least, table, Math.max(0, end - length), end);
        }
        return least;
    }

    /** The database without these rows and those that need them, if it then still shows what it showed. */
    private MemoryDatabase without(MemoryDatabase database, int table, int from, int to) {
        MemoryDatabase smaller = database.copy();
        smaller.rows(table)
                .subList(from, Math.min(to, smaller.rows(table).size()))
                .clear();
        constraints.removeOrphans(smaller);
        return shows.test(smaller) ? smaller : database;
    }

    /** Also removes parents, where their children can share another or do without. */
    public MemoryDatabase removeRowsAndParents(MemoryDatabase database) {
        MemoryDatabase least = removeRows(database);
        for (int table = 0; table < least.tableCount() && least.rowCount() <= MAX_DETACHED; table++) {
            for (int row = 0; row < least.rows(table).size(); row++) {
                Optional<MemoryDatabase> smaller = withoutParent(least, table, row);
                if (smaller.isPresent()) {
                    return removeRowsAndParents(smaller.get());
                }
            }
        }
        return least;
    }

    private Optional<MemoryDatabase> withoutParent(MemoryDatabase database, int table, int position) {
        List<Datum> parent = database.rows(table).get(position);
        List<List<Datum>> substitutes = new ArrayList<>(database.rows(table));
        substitutes.remove(position);
        substitutes.add(Collections.nCopies(parent.size(), Datum.NULL));
        for (List<Datum> substitute : substitutes) {
            MemoryDatabase smaller = database.copy();
            smaller.rows(table).remove(position);
            boolean moved = false;
            for (ForeignKeyLink link : constraints.links()) {
                moved |= link.parent() == table && moveChildren(smaller, link, parent, substitute);
            }
            if (moved && constraints.holdIn(smaller) && shows.test(smaller)) {
                return Optional.of(smaller);
            }
        }
        return Optional.empty();
    }

    private boolean moveChildren(
            MemoryDatabase database, ForeignKeyLink link, List<Datum> parent, List<Datum> substitute) {
        boolean moved = false;
        List<List<Datum>> children = database.rows(link.child());
        for (int child = 0; child < children.size(); child++) {
            if (link.needsParent(children.get(child)) && link.joins(children.get(child), parent)) {
                List<Datum> row = new ArrayList<>(children.get(child));
                for (int i = 0; i < link.columns().size(); i++) {
                    Datum value = substitute.get(link.parentColumns().get(i));
                    if (constraints.admits(
                            new ColumnId(link.child(), link.columns().get(i)), value)) {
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
    public MemoryDatabase plainer(MemoryDatabase database, Domains domains) {
        MemoryDatabase plainest = database;
        for (int table : database.rowCount() <= MAX_DETACHED ? domains.tables() : List.<Integer>of()) {
            for (ColumnId columnId : ColumnId.all(domains.schema(), table)) {
                ColumnGroup group = domains.group(columnId);
                for (int row = 0;
                        row < plainest.rows(table).size()
                                && !columnId.in(domains.schema()).generated();
                        row++) {
                    Datum value = plainest.rows(table).get(row).get(columnId.column());
                    if (!domains.plain(columnId).contains(value)
                            && !group.hits().contains(value)) {
                        plainest =
                                withPlainValue(plainest, domains, columnId, row).orElse(plainest);
                    }
                }
            }
        }
        return plainest;
    }

    private Optional<MemoryDatabase> withPlainValue(
            MemoryDatabase database, Domains domains, ColumnId columnId, int row) {
        Datum odd = database.rows(columnId.table()).get(row).get(columnId.column());
        List<ColumnId> members =
                odd.isNull() ? List.of(columnId) : domains.group(columnId).members();
        Set<Datum> taken = new HashSet<>();
        members.forEach(member -> database.rows(member.table()).forEach(each -> taken.add(each.get(member.column()))));
        return domains.plain(columnId).stream()
                .filter(value -> members.stream().allMatch(member -> domains.admits(member, value)))
                .sorted(Comparator.comparing(taken::contains))
                .limit(PLAIN_TRIES)
                .map(value -> replaced(database, members, odd.isNull() ? row : -1, odd, value))
                .filter(changed -> constraints.holdIn(changed) && shows.test(changed))
                .findFirst();
    }

    /** With the value replaced in these columns: in one row, or in all if {@code only} is negative. */
    private static MemoryDatabase replaced(
            MemoryDatabase database, List<ColumnId> columnIds, int only, Datum value, Datum replacement) {
        MemoryDatabase changed = database.copy();
        for (ColumnId columnId : columnIds) {
            List<List<Datum>> rows = changed.rows(columnId.table());
            for (int row = 0; row < rows.size(); row++) {
                if ((only < 0 || row == only)
                        && rows.get(row).get(columnId.column()).equals(value)) {
                    List<Datum> copy = new ArrayList<>(rows.get(row));
                    copy.set(columnId.column(), replacement);
                    rows.set(row, copy);
                }
            }
        }
        return changed;
    }
}
