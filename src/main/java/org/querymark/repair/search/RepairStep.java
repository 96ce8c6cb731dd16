package org.querymark.repair.search;

import static org.querymark.mistake.MistakeKind.TYPO;
import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Charge;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;

/**
 * One mistake that was repaired, at one place or at several.
 *
 * @param change the first of its changes
 * @param places in the submitted text; the first is highlighted
 * @param instructions what to do at those places, each wording once
 */
public record RepairStep(
        Change change, Mistake mistake, List<Span> places, String where, String what, List<String> instructions) {
    private static final int MAX_INSTRUCTIONS = 2;

    /** The step for a change that is about to be made in this text. */
    public static RepairStep of(Change change, ErrorSite site, TracedText text) {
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
        // A rule's sentence speaks of what stands near the change or the error, and of the tables that are read there.
        boolean secret = Stream.concat(
                        Stream.of(
                                change.focus(),
                                site.expressions().partAround(focus),
                                site.expressions().partAround(site.at())),
                        site.visible().stream().map(FromItem::range))
                .anyMatch(range -> text.bringsInName(tokens, range, site.schema()));
        // Earlier repairs inside a part that is given up are not shown, so it is quoted as the student wrote it.
        String how = change.isLastResort()
                        && change.kind() == Edit.Kind.REMOVE
                        && places.get(0).start() < places.get(0).end()
                ? "Remove " + Editor.quote(places.get(0).of(text.submitted())) + "."
                : change.how();
        return new RepairStep(
                change,
                mistake,
                places,
                text.where(places.get(0), site.scopes(), focus),
                secret ? kind.label() + "." : change.what(),
                List.of(how));
    }

    /** This step, after its mistake was found in more places. */
    public RepairStep and(RepairStep again) {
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

    public Edit edit(Weights weights) {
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

    /**
     * Where this took out or put in a mark, if the later change only writes at that very place. To remove an empty
     * {@code GROUP BY} and then add {@code GROUP BY a} is one step.
     */
    @Nullable
    Span placeRefilledBy(Change later, TracedText text) {
        if (mistake.kind() != TYPO
                || change.kind() == Edit.Kind.REPLACE
                || change.kind() == Edit.Kind.MOVE
                || places.size() > 1
                || later.splices().size() > 1
                || later.kind() == Edit.Kind.REMOVE) {
            return null;
        }
        Splice splice = later.splices().get(0);
        Span own = places.get(0);
        Span written = text.toSubmitted(splice.span());
        Span both = own.cover(written);
        // After an insertion, only a change of the inserted text counts.
        boolean refills = written.start() == written.end()
                && (change.kind() == Edit.Kind.REMOVE
                        || splice.span().start() < splice.span().end());
        return refills && both.of(text.submitted()).strip().equals(own.of(text.submitted())) ? both : null;
    }

    RepairStep toldAsChangeOf(Span place, TracedText changed) {
        String how = "Change " + Editor.quote(place.of(changed.submitted())) + " to "
                + Editor.quote(changed.inPlaceOf(place)) + ".";
        return new RepairStep(change, mistake, places, where, what, List.of(how));
    }

    /** Whether this only added text, whose names are just those of {@code sql}. */
    public boolean added(String sql) {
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
     * step left missing, or replaces the whole approach. An edge case is always a mistake of its own.
     *
     * @param later with its span in the submitted text
     */
    public boolean isContinuedBy(Edit later) {
        Charge charge = change.charge();
        MistakeKind kind = later.mistake() == null ? null : later.mistake().kind();
        if (kind == MistakeKind.MISSED_CASE || (kind != null && kind.severity() == Severity.EDGE_CASE)) {
            return false;
        }
        if (charge.component() == Component.GROUP_BY && later.component() == Component.GROUP_BY) {
            return true;
        }
        if (kind != null && kind.severity() == Severity.CORE) {
            return change.isGuess() || charge.component() != Component.SYNTAX;
        }
        if (later.kind() == Edit.Kind.INSERT || kind == MistakeKind.MISSING_JOIN_CONDITION) {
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
