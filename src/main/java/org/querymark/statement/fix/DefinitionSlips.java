package org.querymark.statement.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.edit.Edit;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Span;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;

/** The changes to a rejected CREATE TABLE that go beyond single words. */
final class DefinitionSlips {
    private DefinitionSlips() {}

    private static Optional<Phrase> statementAt(Script script, Span place) {
        return script.statements().stream()
                .filter(each -> each.span().start() <= place.start()
                        && place.start() <= each.span().end()
                        && Script.object(each).equals("table"))
                .findFirst();
    }

    private static List<Phrase> elements(Phrase statement) {
        List<Phrase> items = statement.has(0, "create")
                ? statement.inside(statement.find(0, "(")).items()
                : List.of();
        return items.stream().anyMatch(Phrase::isEmpty) ? List.of() : items;
    }

    /** One key for several primary keys, a table after those that it refers to, a DROP of what need not be there. */
    static List<Slip> rearrangements(Script script, Span place) {
        List<Slip> slips = new ArrayList<>();
        statementAt(script, place).ifPresent(statement -> {
            List<Phrase> elements = elements(statement);
            List<Phrase> keyed =
                    Lists.filter(elements, each -> each.find(1, "primary") < each.size() && !each.has(0, "constraint"));
            if (keyed.size() > 1) {
                String key = "PRIMARY KEY ("
                        + String.join(
                                ", ", Lists.map(keyed, each -> each.part(0, 1).sql())) + ")";
                List<Splice> splices = Lists.map(
                        keyed,
                        each -> new Splice(
                                new Span(
                                        each.token(each.find(1, "primary") - 1)
                                                .span()
                                                .end(),
                                        each.part(0, each.find(1, "primary") + 2)
                                                .span()
                                                .end()),
                                ""));
                splices.add(Splice.at(elements.get(elements.size() - 1).span().end(), ", " + key));
                slips.add(ofRule(
                        splices, keyed.get(1), "A table has one primary key: write `" + key + "` after the columns"));
            }
            Phrase last = script.statements().get(script.statements().size() - 1);
            if (statement.has(0, "drop", "table")) {
                slips.add(Slip.replacing(statement.part(0, 2), "DROP TABLE IF EXISTS", MistakeKind.SQL_RULE));
            } else if (statement.names().contains("references") && !statement.equals(last)) {
                slips.add(ofRule(
                        List.of(
                                new Splice(
                                        new Span(
                                                statement.span().start(),
                                                script.statements()
                                                        .get(script.statements().indexOf(statement) + 1)
                                                        .span()
                                                        .start()),
                                        ""),
                                Splice.at(last.span().end(), ";\n" + statement.sql())),
                        statement,
                        "Put this statement after the tables that it refers to"));
            }
        });
        return slips;
    }

    private static Slip ofRule(List<Splice> splices, Phrase place, String how) {
        return new Slip(
                splices,
                Edits.of(
                        Edit.Kind.MOVE,
                        new Mistake(MistakeKind.SQL_RULE, place.spelling()),
                        place.span(),
                        place.shortened(),
                        how));
    }

    /**
     * The rest of the column or constraint that holds the place, or all of it; then each foreign key, whose faults have
     * no place. What it said will be missed.
     */
    static List<Slip> omissions(Script script, Span place) {
        List<Phrase> items =
                statementAt(script, place).map(DefinitionSlips::elements).orElse(List.of());
        List<Slip> here = new ArrayList<>();
        List<Slip> elsewhere = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Phrase item = items.get(i);
            Slip whole = new Slip(
                    List.of(Splice.removing(items, i, i > 0)),
                    Slip.replacing(item, "", MistakeKind.UNREADABLE_PART).edit());
            int references = item.find(0, "references");
            if (item.span().start() <= place.start()
                    && place.start() <= item.span().end()) {
                for (int from = item.size() - 1; from > 1; from--) {
                    if ((item.token(from).span().start() <= place.start() || from == references)
                            && item.token(from)
                                    .isAny(
                                            "constraint",
                                            "check",
                                            "references",
                                            "foreign",
                                            "default",
                                            "primary",
                                            "unique",
                                            "not",
                                            "on")) {
                        here.add(Slip.replacing(item.from(from), "", MistakeKind.UNREADABLE_PART));
                    }
                }
                here.add(whole);
            } else if (references < item.size()) {
                elsewhere.add(
                        item.token(0).isAny("foreign", "constraint")
                                ? whole
                                : Slip.replacing(item.from(references), "", MistakeKind.UNREADABLE_PART));
            }
        }
        return Lists.concat(here, elsewhere);
    }
}
