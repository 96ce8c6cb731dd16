package org.querymark.edge.premise;

import java.util.ArrayList;
import java.util.List;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.NameHints;
import org.querymark.support.Lists;

/** Ids refer to rows, every parent has a child, nothing refers to itself, and friendships go both ways. */
final class LinkPremises {
    private static final int MIN_PAIRS = 4;

    private final Tables tables;
    private final int table;
    private final String name;
    private final List<Premise> found = new ArrayList<>();

    private LinkPremises(Tables tables, int table) {
        this.tables = tables;
        this.table = table;
        this.name = tables.name(table).sql();
    }

    static List<Premise> of(Tables tables, int table) {
        LinkPremises premises = new LinkPremises(tables, table);
        List<ForeignKeyLink> links = tables.linksFrom(table);
        for (int i = 0; i < links.size(); i++) {
            ForeignKeyLink link = links.get(i);
            if (tables.impliedLinks().contains(link)) {
                premises.reference(link);
            }
            if (link.parent() == table) {
                premises.different(link.columns(), link.parentColumns());
            } else if (tables.model().tables().contains(table)) {
                premises.match(link);
            }
            links.subList(0, i).stream()
                    .filter(other -> other.parent() == link.parent() && link.parent() != table)
                    .forEach(other -> premises.pair(other, link));
        }
        return premises.found;
    }

    private List<ColumnId> columns(List<Integer> positions) {
        return Lists.map(positions, position -> new ColumnId(table, position));
    }

    /** A NULL refers to no row either, and is the same case unless the sample rows or a hierarchy need it. */
    static boolean isOptional(ForeignKeyLink link, Tables tables) {
        return link.parent() == link.child()
                || tables.hasNullInSample(
                        new ColumnId(link.child(), link.columns().get(0)));
    }

    private void reference(ForeignKeyLink link) {
        ColumnId column = new ColumnId(table, link.columns().get(0));
        ColumnId key = new ColumnId(link.parent(), link.parentColumns().get(0));
        found.add(tables.premise(
                MistakeKind.ORPHANS,
                List.of(column),
                tables.fullName(column) + " refers to no row of "
                        + tables.name(link.parent()).sql(),
                new ReferenceRule(column, key, isOptional(link, tables))));
    }

    private void match(ForeignKeyLink link) {
        String parent = tables.name(link.parent()).sql();
        found.add(Premise.of(
                        MistakeKind.UNMATCHED_ROWS,
                        parent + " in " + tables.fullName(columns(link.columns())),
                        "a row of " + parent + " has no match in " + name,
                        new MatchRule(link))
                .onlyFor(queries -> queries.mentions(tables.name(link.parent()).name())));
    }

    private void pair(ForeignKeyLink first, ForeignKeyLink second) {
        different(first.columns(), second.columns());
        List<ColumnId> both = columns(Lists.concat(first.columns(), second.columns()));
        if (both.size() != 2 || both.get(0).equals(both.get(1))) {
            return;
        }
        SymmetryRule rule =
                new SymmetryRule(table, both.get(0).column(), both.get(1).column());
        int shown = tables.sample().rows(table).size();
        if (rule.holdsIn(tables.sample()) && (shown >= MIN_PAIRS || NameHints.isMutual(tables.table(table)))) {
            found.add(tables.premise(
                    MistakeKind.ONE_WAY_PAIRS, both, name + " holds a pair in one direction only", rule));
        }
    }

    private void different(List<Integer> first, List<Integer> second) {
        List<ColumnId> both = columns(Lists.concat(first, second));
        if (both.size() != 2) {
            return;
        }
        int one = first.get(0);
        int other = second.get(0);
        RowRule rule = new RowRule(
                table,
                List.of(one, other),
                row -> row.get(one).isNull() || !row.get(one).equals(row.get(other)));
        if (one != other && rule.holdsIn(tables.sample())) {
            List<String> names = Lists.map(both, tables::sql);
            String when = "a row of " + name + " has the same " + String.join(" and ", names);
            found.add(tables.checked(
                    tables.premise(MistakeKind.SELF_REFERENCES, both, when, rule), table, String.join(" <> ", names)));
        }
    }
}
