package org.querymark.dataset.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.constraint.RowCheck;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.Column;
import org.querymark.schema.Table;

/** Adds rows to a database so that every key, foreign key, check and NOT NULL still holds. */
public final class RowInserter {
    private static final int ATTEMPTS = 12;
    private static final int MAX_DEPTH = 12;

    /** Past so many new parents of parents, a chain is ended wherever it can be. */
    private static final int MAX_ANCESTRY = 3;

    private static final int MAX_ATTEMPTS_FOR_ROW = 200;

    private final Domains domains;
    private final Constraints constraints;
    private final ValuePicker picker;
    private final MemoryDatabase database;
    private final MemoryDatabase fallbackRows;
    private final double newParentRate;
    private int attemptsLeft;
    /** Put into words only if it is asked for, since most rejected rows are simply tried again. */
    private Supplier<String> obstacle = () -> "";

    /**
     * Inserts into that database, not into a copy.
     *
     * @param fallbackRows valid rows to take values from where chance does not meet a check
     * @param newParentRate how often a row gets a parent of its own though there is one that it could share
     */
    public RowInserter(
            Domains domains,
            ValuePicker picker,
            MemoryDatabase database,
            MemoryDatabase fallbackRows,
            double newParentRate) {
        this.domains = domains;
        this.constraints = domains.constraints();
        this.picker = picker;
        this.database = database;
        this.fallbackRows = fallbackRows;
        this.newParentRate = newParentRate;
    }

    /** Adds a row with these values by column, and any parents that it needs; or changes nothing and says so. */
    public boolean add(int table, Map<Integer, Datum> given) {
        attemptsLeft = MAX_ATTEMPTS_FOR_ROW;
        return add(table, given, 0);
    }

    static Map<Integer, Datum> byColumn(List<Datum> row) {
        Map<Integer, Datum> values = new HashMap<>();
        for (int column = 0; column < row.size(); column++) {
            values.put(column, row.get(column));
        }
        return values;
    }

    /** The constraint that rejected the last row. */
    String obstacle() {
        return obstacle.get();
    }

    private boolean add(int table, Map<Integer, Datum> given, int depth) {
        Map<Integer, Datum> kept = given;
        for (int attempt = 0; attempt < ATTEMPTS && depth < MAX_DEPTH && attemptsLeft-- > 0; attempt++) {
            List<Datum> row = compose(table, kept, attempt, depth);
            List<Integer> faulty = fault(table, row);
            if (faulty.isEmpty() && insert(table, row, depth)) {
                return true;
            }
            if (!faulty.isEmpty() && given.keySet().containsAll(faulty)) {
                return false;
            }
            kept = new HashMap<>(given);
            for (int column = 0; column < row.size() && !faulty.isEmpty(); column++) {
                if (!faulty.contains(column) && !constraints.isForeign(table, column)) {
                    kept.put(column, row.get(column));
                }
            }
            if (attempt >= ATTEMPTS / 2
                    && !fallbackRows.rows(table).isEmpty()
                    && constraints.brokenCheck(table, row).isPresent()) {
                List<Datum> fallbackRow = picker.any(fallbackRows.rows(table));
                for (RowCheck check : constraints.checks(table)) {
                    for (int column : check.columns()) {
                        kept.put(column, given.getOrDefault(column, fallbackRow.get(column)));
                    }
                }
            }
        }
        return false;
    }

    private List<Datum> compose(int table, Map<Integer, Datum> given, int attempt, int depth) {
        Map<Integer, Datum> values = new HashMap<>(given);
        List<ForeignKeyLink> links = constraints.linksFrom(table);
        int first = links.isEmpty() ? 0 : links.indexOf(picker.any(links));
        for (int i = 0; i < links.size(); i++) {
            chooseParent(links.get((first + i) % links.size()), values, attempt, depth);
        }
        List<Column> columns = domains.schema().tables().get(table).columns();
        List<Datum> row = new ArrayList<>(columns.size());
        for (int column = 0; column < columns.size(); column++) {
            ColumnId columnId = new ColumnId(table, column);
            Datum value = columns.get(column).generated() ? Datum.NULL : values.get(column);

            row.add(value != null ? value : picker.draw(columnId, attempt));
        }
        return row;
    }

    /** Leaves the columns open if the row is to get a new parent. */
    private void chooseParent(ForeignKeyLink link, Map<Integer, Datum> values, int attempt, int depth) {
        List<ColumnId> open = new ArrayList<>();
        link.columns().stream()
                .filter(column -> !values.containsKey(column))
                .forEach(column -> open.add(new ColumnId(link.child(), column)));
        if (open.isEmpty()) {
            return;
        }

        List<List<Datum>> parents = new ArrayList<>(database.rows(link.parent()));
        parents.removeIf(parent -> !suits(link, parent, values));
        boolean reuses = !parents.isEmpty() && (depth > MAX_ANCESTRY || !picker.chance(newParentRate + attempt * 0.1));
        ColumnId nullable = picker.any(open);
        boolean ends = (depth > MAX_ANCESTRY || (attempt > 1 && link.child() == link.parent() && picker.chance(0.3)))
                && domains.admits(nullable, Datum.NULL);
        if (ends || picker.wantsNull(nullable)) {
            open.stream()
                    .filter(columnId ->
                            columnId.equals(nullable) || (picker.chance(0.7) && domains.admits(columnId, Datum.NULL)))
                    .forEach(columnId -> values.put(columnId.column(), Datum.NULL));
        } else if (reuses) {
            List<Datum> parent = picker.chance(0.3) ? parents.get(0) : picker.any(parents);
            for (int i = 0; i < link.columns().size(); i++) {
                values.put(
                        link.columns().get(i), parent.get(link.parentColumns().get(i)));
            }
        }
    }

    private boolean suits(ForeignKeyLink link, List<Datum> parent, Map<Integer, Datum> values) {
        for (int i = 0; i < link.columns().size(); i++) {
            Datum offered = parent.get(link.parentColumns().get(i));
            if (offered.isNull()
                    || !values.getOrDefault(link.columns().get(i), offered).equals(offered)) {
                return false;
            }
        }
        return true;
    }

    /** The columns of a constraint that the row breaks; none if it breaks none. */
    private List<Integer> fault(int table, List<Datum> row) {
        Table definition = domains.schema().tables().get(table);

        for (int position = 0; position < row.size(); position++) {
            Column column = definition.columns().get(position);
            if (!column.generated() && !Conversions.fits(row.get(position), column)) {
                int index = position;
                obstacle = () -> constraints.checks(table).stream()
                        .filter(each -> each.concernsOnly(index))
                        .map(each -> describe(definition, each))
                        .reduce((first, second) -> first + " and " + second)
                        .orElse("the type " + column.type() + " of " + definition + "." + column.name());
                return List.of(position);
            }
        }
        Optional<RowCheck> check = constraints.brokenCheck(table, row);
        if (check.isPresent()) {
            obstacle = () -> describe(definition, check.get());
            return check.get().columns().isEmpty() ? List.of(0) : check.get().columns();
        }
        return constraints
                .brokenKey(table, row, database.rows(table))
                .or(() -> domains.hierarchy(table)
                        .filter(hierarchy -> hierarchy.closesCycle(row, database.rows(table)))
                        .map(hierarchy -> List.of(hierarchy.from(), hierarchy.to())))
                .orElse(List.of());
    }

    private static String describe(Table table, RowCheck check) {
        return "the constraint " + check.check().name() + " of " + table + ", CHECK ("
                + check.check().condition() + ")";
    }

    /** The row goes in before its parents, so that a cycle of foreign keys can close on it. */
    private boolean insert(int table, List<Datum> row, int depth) {
        int[] sizes = new int[database.tableCount()];
        Arrays.setAll(sizes, each -> database.rows(each).size());
        database.rows(table).add(row);
        for (ForeignKeyLink link : constraints.linksFrom(table)) {
            if (!link.isSatisfied(row, database) && !addParent(link, row, depth)) {
                for (int each = 0; each < sizes.length; each++) {
                    database.rows(each)
                            .subList(sizes[each], database.rows(each).size())
                            .clear();
                }
                String cause = obstacle();
                if (!cause.contains("foreign key")) {
                    obstacle =
                            () -> "the foreign key " + link.name() + (cause.isEmpty() ? "" : " together with " + cause);
                }
                return false;
            }
        }
        return true;
    }

    private boolean addParent(ForeignKeyLink link, List<Datum> row, int depth) {
        Map<Integer, Datum> key = new HashMap<>();
        for (int i = 0; i < link.columns().size(); i++) {
            key.put(link.parentColumns().get(i), row.get(link.columns().get(i)));
        }
        return add(link.parent(), key, depth + 1);
    }
}
