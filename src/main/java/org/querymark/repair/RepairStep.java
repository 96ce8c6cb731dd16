package org.querymark.repair;

import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.Weights;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.mistake.Severity;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Span;

/**
 * One mistake that was repaired, at one place or at several.
 *
 * @param change the first of its changes
 * @param places in the submitted text; the first is highlighted
 * @param instructions what to do at those places, each wording once
 */
record RepairStep(
        Change change, Mistake mistake, List<Span> places, String where, String what, List<String> instructions) {
    private static final int MAX_INSTRUCTIONS = 2;

    /** @param text what the change is made in */
    static RepairStep of(Change change, Site site, TracedText text) {
        Tokens tokens = site.tokens();
        int focus = change.focus().from();
        List<Span> places = change.places().stream()
                .map(place -> text.toSubmitted(tokens.span(place)))
                .toList();
        MistakeKind kind = change.mistake().kind();
        // A habit of writing is one mistake in all the blocks of a query.
        Mistake mistake = kind.severity() == Severity.SYNTAX
                ? change.mistake()
                : new Mistake(kind, change.mistake().subject(), site.levelOf(focus));
        // A rule's sentence quotes what stands near the change or the error.
        boolean secret = Stream.of(
                        change.focus(),
                        site.expressions().partAround(focus),
                        site.expressions().partAround(site.at()))
                .anyMatch(range -> text.bringsInName(tokens, range, site.catalog()));
        return new RepairStep(
                change,
                mistake,
                places,
                text.where(places.get(0), site.outline(), focus),
                secret ? kind.label() + "." : change.what(),
                List.of(change.how()));
    }

    /** This step, after its mistake was found in more places. */
    RepairStep and(RepairStep again) {
        return new RepairStep(
                change,
                mistake,
                Stream.concat(places.stream(), again.places.stream()).toList(),
                where,
                what,
                Stream.concat(instructions.stream(), again.instructions.stream())
                        .distinct()
                        .limit(MAX_INSTRUCTIONS)
                        .toList());
    }

    Edit edit(Weights weights) {
        Charge charge = change.charge();
        String how = String.join(" ", instructions)
                + (places.size() > instructions.size() ? " Do the same wherever it recurs." : "");
        return new Edit(
                change.kind(),
                charge.component(),
                charge.cost() * weights.of(charge.component()),
                places.get(0),
                new Hint(where, what, how),
                mistake);
    }

    /** Whether this repaired only writing, and only in a part that the later step removes. */
    boolean isRemovedBy(RepairStep later) {
        Span removed = later.places.get(0);
        return later.change.kind() == Edit.Kind.REMOVE
                && change.charge().component() == Component.SYNTAX
                && places.stream().allMatch(place -> removed.cover(place).equals(removed));
    }

    /** Whether this only added text, whose names are just those of {@code sql}. */
    boolean added(String sql) {
        return change.kind() == Edit.Kind.INSERT
                && !names(sql).isEmpty()
                && names(sql)
                        .equals(names(
                                change.splices().stream().map(Splice::text).collect(Collectors.joining(" "))));
    }

    private static List<String> names(String sql) {
        return Lexer.tokens(sql).stream()
                .filter(token -> token.isName() && !token.is("by"))
                .map(Token::value)
                .toList();
    }

    /**
     * Whether this step and a later edit fix one mistake: the edit changes what the step had to choose, adds what the
     * step left missing, or replaces the whole approach.
     *
     * @param later with its span in the submitted text
     */
    boolean isContinuedBy(Edit later) {
        Charge charge = change.charge();
        if (charge.component() == Component.GROUP_BY && later.component() == Component.GROUP_BY) {
            return true;
        }
        if (later.mistake() != null && later.mistake().kind().severity() == Severity.CORE) {
            return change.isGuess() || charge.component() != Component.SYNTAX;
        }
        if (later.kind() == Edit.Kind.INSERT) {
            return later.component() == charge.leaves()
                    || (charge.leaves() == Component.SELECTION && later.component() == Component.JOIN);
        }
        Span span = later.span();
        boolean chosen = change.doubt() > 0 || charge.leaves() != null || mistake.kind() == WRONG_NAME;
        return chosen
                && span != null
                && (change.kind() == Edit.Kind.INSERT || change.kind() == Edit.Kind.REPLACE)
                && places.stream().anyMatch(place -> touch(place, span));
    }

    /** Text that a repair added has an empty span, at the edge of the place that it was added to. */
    private static boolean touch(Span place, Span span) {
        return span.start() == span.end()
                ? place.start() <= span.start() && span.end() <= place.end()
                : place.start() < span.end() && span.start() < place.end();
    }
}
