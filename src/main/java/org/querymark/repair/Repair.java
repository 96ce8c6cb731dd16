package org.querymark.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.query.Span;
import org.querymark.schema.Identifiers;

/** A valid text that was reached from an invalid answer, and the edits that led there. */
public final class Repair {
    private static final Pattern QUOTED = Pattern.compile("`([^`]*)`");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

    private final TracedText text;
    private final List<Mend> mends;

    Repair(TracedText text, List<Mend> mends) {
        this.text = text;
        this.mends = List.copyOf(mends);
    }

    /** The student's own text with the repairs made. */
    public String sql() {
        return text.text();
    }

    /** In the order in which they were made, with weighted costs and with spans in the submitted text. */
    public List<Edit> edits() {
        return followedBy(List.of());
    }

    public double cost() {
        return mends.stream().mapToDouble(Mend::cost).sum();
    }

    /**
     * All that is charged to the answer: the repairs, then the edits that {@link #sql} still needs, with their spans
     * moved to the submitted text. Where a repair had to guess and a later edit corrects the guess, the student made
     * one mistake and pays for the dearer of the two.
     */
    public List<Edit> followedBy(List<Edit> further) {
        List<Edit> needed = new ArrayList<>(further);
        List<Mend> lasting = new ArrayList<>();
        for (Mend mend : mends) {
            Optional<Edit> undoing = needed.stream()
                    .filter(edit -> needed.size() > 1 && undoes(edit, mend))
                    .findFirst();
            undoing.ifPresentOrElse(needed::remove, () -> lasting.add(mend));
        }
        List<Edit> moved = needed.stream()
                .map(edit -> new Edit(
                        edit.kind(),
                        edit.component(),
                        edit.cost(),
                        edit.span() == null ? null : toSubmitted(edit.span()),
                        edit.hint()))
                .toList();
        List<Edit> uncredited = new ArrayList<>(moved);
        List<Edit> all = new ArrayList<>();
        for (Mend mend : lasting) {
            Edit edit = mend.edit();
            Optional<Edit> correction =
                    uncredited.stream().filter(mend::isCorrectedBy).findFirst();
            correction.ifPresent(uncredited::remove);
            double cost = Math.max(
                    mend.leastCost(), edit.cost() - correction.map(Edit::cost).orElse(0.0));
            all.add(new Edit(edit.kind(), edit.component(), cost, edit.span(), edit.hint()));
        }
        all.addAll(moved);
        Set<String> added = words(sql());
        added.removeAll(words(text.submitted()));
        return all.stream().map(edit -> concealing(added, edit)).toList();
    }

    /** Whether the edit takes out just what the repair put in. The student wrote neither, and pays for neither. */
    private boolean undoes(Edit edit, Mend mend) {
        Span span = edit.span();
        if (span == null || edit.kind() != Edit.Kind.REMOVE || mend.edit().kind() != Edit.Kind.INSERT) {
            return false;
        }
        Span submitted = toSubmitted(span);
        return submitted.start() == submitted.end() && mend.edit().hint().how().contains("`" + span.of(sql()) + "`");
    }

    /** Where a stretch of {@link #sql} stood in the submitted text. For text that a repair added, an empty span there. */
    Span toSubmitted(Span span) {
        return text.toSubmitted(span);
    }

    /** A name that a repair brought in may have been chosen for its place in a model answer, so only {@code how} shows it. */
    private static Edit concealing(Set<String> added, Edit edit) {
        UnaryOperator<String> conceal = words -> QUOTED.matcher(words)
                .replaceAll(quote -> Collections.disjoint(words(quote.group(1)), added)
                        ? Matcher.quoteReplacement(quote.group())
                        : quote.start() == 0 ? "The repaired part" : "the repaired part");
        Hint hint = edit.hint();
        return new Edit(
                edit.kind(),
                edit.component(),
                edit.cost(),
                edit.span(),
                new Hint(conceal.apply(hint.where()), conceal.apply(hint.what()), hint.how()));
    }

    private static Set<String> words(String sql) {
        return WORD.matcher(sql.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word -> !Identifiers.isReserved(word))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
