package org.querymark.edit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Placement;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Relation;
import org.querymark.query.Source;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;

/** Rewrites the typed text of a join. */
final class JoinText {
    private final DraftText texts;
    private final Original original;

    JoinText(DraftText texts) {
        this.texts = texts;
        this.original = texts.original();
    }

    /** Says whether the typed text can be kept. */
    boolean splice(Relation typed, Relation now, Splices splices) {
        List<Relation> before = Joins.inputs(typed);
        List<Relation> after = Joins.inputs(now);
        Optional<Span> on = original.span(typed, SourceMap.Part.ON);
        boolean sameConditions = Joins.conditions(typed).equals(Joins.conditions(now));
        boolean keepsConditions = on.isPresent()
                ? !Joins.conditions(now).isEmpty()
                : sameConditions
                        && (texts.care() != DraftText.Care.SPELT_OUT
                                || Joins.conditions(now).isEmpty());
        if (before.size() != 2 || after.size() != 2 || !keepsConditions) {
            return false;
        }
        texts.spliceChild(before.get(0), after.get(0), now, splices);
        texts.spliceChild(before.get(1), after.get(1), now, splices);
        if (Joins.kind(typed) != Joins.kind(now)) {
            String natural = original.span(typed, SourceMap.Part.NATURAL).isPresent() ? "NATURAL " : "";
            splices.replace(texts.place(typed, SourceMap.Part.OPERATOR), natural + Joins.words(Joins.kind(now)));
        }
        on.ifPresent(span -> ListText.ofConditions(texts)
                .splice(
                        Joins.conditions(typed),
                        Joins.conditions(now),
                        QueryText.afterKeyword(span, "ON", original.text()),
                        splices));
        return true;
    }

    String afresh(Relation join) {
        List<Expression> conditions = Joins.conditions(join);
        boolean cross = conditions.isEmpty() && join instanceof InnerJoin;
        StringBuilder text = new StringBuilder();
        List<Relation> inputs = Joins.inputs(join);
        for (int i = 0; i < inputs.size(); i++) {
            Relation input = inputs.get(i);
            if (i > 0) {
                text.append(
                        cross || i < inputs.size() - 1 ? " CROSS JOIN " : " " + Joins.words(Joins.kind(join)) + " ");
            }
            text.append(i > 0 && !(input instanceof Source) ? "(" + texts.of(input) + ")" : texts.of(input));
        }
        if (cross) {
            return text.toString();
        }
        return text
                + using(join)
                        .orElseGet(() -> " ON "
                                + (conditions.isEmpty()
                                        ? "TRUE"
                                        : ListText.ofConditions(texts).afresh(conditions)));
    }

    /** A join that was typed with NATURAL or USING keeps to USING, on which its unqualified columns depend. */
    private Optional<String> using(Relation join) {
        boolean typedSo = original.span(join, SourceMap.Part.USING).isPresent()
                || original.span(join, SourceMap.Part.NATURAL).isPresent();
        if (!typedSo
                || texts.care() == DraftText.Care.SPELT_OUT
                || Joins.conditions(join).isEmpty()) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>();
        for (Expression condition : Joins.conditions(join)) {
            List<String> sides = new Placement(condition, Clause.ON, null)
                    .equated().stream()
                            .map(texts::of)
                            .map(column -> column.substring(column.lastIndexOf('.') + 1))
                            .toList();
            if (sides.isEmpty() || !sides.get(0).equalsIgnoreCase(sides.get(1))) {
                return Optional.empty();
            }
            names.add(sides.get(0));
        }
        return Optional.of(" USING (" + String.join(", ", names) + ")");
    }
}
