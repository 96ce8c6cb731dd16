package org.querymark.statement.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.edit.Edit;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.schema.Identifiers;
import org.querymark.statement.run.ScriptCheck;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;
import org.querymark.support.Spelling;

/**
 * Makes a rejected script valid by changing single words and signs at the place of each error. It knows no grammar: the
 * database says whether a change helps. No model answer has a part in it.
 */
public final class SlipRepair {
    private static final int MAX_CHECKS = 300;
    private static final int MAX_WAYS = 2;
    private static final int MAX_SLIPS = 6;

    private static final List<String> KEYWORDS = List.of("""
            insert into values update set delete from where using select and or not null in exists between like is
            create alter drop add table column constraint primary foreign key references unique check default on
            cascade restrict conflict nothing rename to integer varchar text numeric decimal date timestamp boolean""".split("\\s+"));
    private static final List<String> FORGOTTEN =
            List.of(",", ")", "FROM", "INTO", "SET", "VALUES", "TABLE", "KEY", ";", "=", "ON", "AS", "text");

    private record Step(Revision revision, ScriptCheck.Fault fault) {}

    private final ScriptCheck check;
    private final boolean readableWillDo;
    private int checksLeft = MAX_CHECKS;

    private SlipRepair(ScriptCheck check, boolean readableWillDo) {
        this.readableWillDo = readableWillDo;
        this.check = check;
    }

    public static Optional<Revision> of(Script answer, ScriptCheck.Fault fault, ScriptCheck check) {
        return check.trespass(answer).isPresent()
                ? Optional.empty()
                : new SlipRepair(check, false).from(Revision.of(answer), fault);
    }

    /** Goes only as far as a text that the database can read. It may object to it still. */
    public static Optional<Revision> untilReadable(Script answer, ScriptCheck.Fault fault, ScriptCheck check) {
        return fault.syntax() ? new SlipRepair(check, true).from(Revision.of(answer), fault) : Optional.empty();
    }

    /** Habits are tried first, then slips. Failing those, a part of a definition goes. */
    private Optional<Revision> from(Revision sofar, ScriptCheck.Fault fault) {
        Script script = sofar.script();
        Span place = fault.problem().span();
        if (place == null || script.overLimit() != null || sofar.edits().size() == MAX_SLIPS) {
            return Optional.empty();
        }
        Optional<Revision> found = by(
                        Lists.concat(
                                habits(script, place),
                                fault.syntax() ? List.of() : DefinitionSlips.rearrangements(script, place)),
                        sofar,
                        fault)
                .or(() -> by(slips(script, place), sofar, fault));
        // Slips within a part that goes later on were made in vain.
        boolean omits = found.stream()
                .flatMap(each -> each.edits().stream())
                .anyMatch(edit -> edit.mistake() != null && edit.mistake().kind() == MistakeKind.UNREADABLE_PART);
        return Stream.concat(
                        found.stream(),
                        found.isPresent() && !omits
                                ? Stream.empty()
                                : by(DefinitionSlips.omissions(script, place), sofar, fault).stream())
                .min(Comparator.comparingInt(each -> each.edits().size()));
    }

    /** One that makes it valid comes first; then those that take the error furthest on. */
    private Optional<Revision> by(List<Slip> slips, Revision sofar, ScriptCheck.Fault fault) {
        List<Step> steps = new ArrayList<>();
        for (Slip slip : slips) {
            if (checksLeft-- <= 0) {
                return Optional.empty();
            }
            Revision tried = sofar.then(slip.splices(), slip.edit());
            ScriptCheck.Fault after = check.fault(tried.script()).orElse(null);
            if ((after == null || (readableWillDo && !after.syntax() && fault.syntax()))
                    && !tried.script().isBlank()) {
                return Optional.of(tried);
            } else if (after != null && after.problem().span() == null) {
                // It has broken a limit, and so would the texts near it.
                checksLeft = 0;
            } else if (after != null && isProgress(fault, after, slip, tried)) {
                steps.add(new Step(tried, after));
            }
        }
        steps.sort(Comparator.comparing(Step::fault).reversed());
        Optional<Revision> found = Optional.empty();
        for (Step step : steps.subList(0, Math.min(MAX_WAYS, steps.size()))) {
            found = found.or(() -> from(step.revision(), step.fault()));
        }
        return found;
    }

    /** Names are not checked from left to right. */
    private static boolean isProgress(ScriptCheck.Fault before, ScriptCheck.Fault after, Slip slip, Revision tried) {
        Span changed = slip.splices().get(0).span();
        Span place = Objects.requireNonNull(after.problem().span());
        boolean ofName = !before.syntax()
                && !after.syntax()
                && after.statementsLeft() == before.statementsLeft()
                && Objects.requireNonNull(before.problem().span()).equals(changed)
                && !slip.splices().get(0).text().isEmpty();
        return (after.compareTo(before) > 0
                        && !(before.syntax() && !after.syntax() && place.start() == changed.start()))
                || (ofName && place.end() < changed.start() && !tried.script().isBlank());
    }

    private static int indexOf(Span place, Phrase all) {
        return (int) all.tokens().stream()
                .filter(token -> token.span().end() <= place.start())
                .count();
    }

    private static List<Slip> habits(Script script, Span place) {
        Phrase all = script.phrase(script.text());
        return Lists.map(
                Habits.around(all, indexOf(place, all)),
                habit -> Slip.replacing(habit.old(), habit.text(), habit.kind()));
    }

    private List<Slip> slips(Script script, Span place) {
        Phrase all = script.phrase(script.text());
        int at = indexOf(place, all);
        List<String> names = Lists.concat(check.schemaNames(), all.names());
        List<Slip> slips = new ArrayList<>();
        // The database may have read a misspelt keyword as a name, and stumbled only afterwards.
        for (int i = at; i >= Math.max(0, at - 2); i--) {
            Phrase word = all.part(i, i + 1);
            String value = word.token(0).value();
            if (word.token(0).kind() == Token.Kind.WORD) {

                Spelling.near(value, KEYWORDS).stream()
                        .limit(2)
                        .forEach(keyword ->
                                slips.add(Slip.replacing(word, keyword.toUpperCase(Locale.ROOT), MistakeKind.TYPO)));
                Spelling.near(value, i == at ? names : List.of()).stream()
                        .limit(2)
                        .forEach(name ->
                                slips.add(Slip.replacing(word, Identifiers.quote(name), MistakeKind.WRONG_NAME)));
            }
        }
        Phrase here = all.part(at, at + 1);
        check.qualifiedNames(here.token(0).value())
                .forEach(name -> slips.add(Slip.replacing(here, name, MistakeKind.WRONG_NAME)));
        if (here.token(0).kind() == Token.Kind.QUOTED_NAME) {
            slips.add(Slip.replacing(
                    here,
                    Identifiers.quoteText(here.sql().substring(1, here.sql().length() - 1)),
                    MistakeKind.TYPO));
        } else if (here.token(0).kind() == Token.Kind.STRING
                && names.contains(here.token(0).value().toLowerCase(Locale.ROOT))) {
            slips.add(Slip.replacing(
                    here, Identifiers.quote(here.token(0).value().toLowerCase(Locale.ROOT)), MistakeKind.TYPO));
        } else if (all.hasName(at) && all.has(at + 1, ".")) {
            slips.add(Slip.replacing(
                    all.part(at, at + 3), all.part(at + 2, at + 3).sql(), MistakeKind.SQL_RULE));
        }
        if (all.has(at, ".") && all.hasName(at - 1)) {
            slips.add(Slip.replacing(
                    all.part(at - 1, at + 2), all.part(at + 1, at + 2).sql(), MistakeKind.SQL_RULE));
        } else if (all.token(at - 1).kind() == Token.Kind.STRING
                && all.token(at - 1).span().end() == place.start()) {
            slips.add(new Slip(
                    List.of(Splice.at(place.start(), "'")),
                    Edits.of(
                            Edit.Kind.INSERT,
                            new Mistake(MistakeKind.TYPO, "quote in a text"),
                            all.token(at - 1).span(),
                            all.part(at - 1, at).shortened(),
                            "Write a quote within a text twice")));
        }
        // As in SET a = 1 AND b = 2.
        int and = all.find(at, "and", "where", ";");
        if (all.has(and, "and")) {
            slips.add(Slip.replacing(all.part(and, and + 1), ",", MistakeKind.SQL_RULE));
        }
        // As in CHECK price > 0, and VALUES 1, 2.
        if (all.token(at - 1).isAny("check", "values") && !all.has(at, "(") && !here.isEmpty()) {
            Phrase bare = all.part(at, all.has(at - 1, "check") ? all.find(at, ",", ")", ";") : all.find(at, ";"));
            slips.addAll(
                    bare.isEmpty()
                            ? List.of()
                            : List.of(Slip.replacing(bare, "(" + bare.sql() + ")", MistakeKind.SQL_RULE)));
        }
        if (all.has(at - 1, ",")) {
            slips.add(Slip.replacing(all.part(at - 1, at), "", MistakeKind.TYPO));
        }
        for (int i : at + 1 >= all.size() || all.has(at + 1, ";") ? List.of(at, at + 1, at - 1) : List.of(at, at - 1)) {
            Phrase before = all.part(Math.max(0, i - 1), Math.max(0, i));
            for (String word : before.isEmpty() ? List.<String>of() : FORGOTTEN) {
                slips.add(new Slip(
                        List.of(Splice.at(before.span().end(), (Character.isLetter(word.charAt(0)) ? " " : "") + word)),
                        Edits.of(
                                Edit.Kind.INSERT,
                                new Mistake(MistakeKind.TYPO, word),
                                before.span(),
                                "what follows " + before.shortened(),
                                "Add `" + word + "` after " + before.shortened())));
            }
        }
        if (!here.isEmpty()
                && (!here.hasName(0) || KEYWORDS.contains(here.token(0).value()))) {
            slips.add(Slip.replacing(here, "", MistakeKind.TYPO));
        } else if (here.token(0).kind() == Token.Kind.WORD) {
            slips.add(Slip.replacing(here, Identifiers.quoteText(here.sql()), MistakeKind.TYPO));
        }
        return slips;
    }
}
