package org.querymark.statement.fix;

import java.util.Objects;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.edit.search.Fix;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.schema.Identifiers;
import org.querymark.statement.run.ScriptCheck;
import org.querymark.statement.text.Patchwork;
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
    private static final int MAX_CHECKS = 200;
    private static final int MAX_SLIPS = 6;

    private static final List<String> KEYWORDS = List.of("""
            insert into values update set delete from where using select and or not null in exists between like is
            create alter drop add table column constraint primary foreign key references unique check default on
            cascade restrict conflict nothing rename to integer varchar text numeric decimal date timestamp boolean""".split("\\s+"));
    private static final List<String> FORGOTTEN =
            List.of(",", ")", "FROM", "INTO", "SET", "VALUES", "TABLE", "KEY", ";", "=", "ON");
    

    private record Slip(List<Splice> splices, Edit edit) {}

    private record Step(Revision revision, ScriptCheck.Fault fault) {}

    private final ScriptCheck check;
    private int checksLeft = MAX_CHECKS;

    private SlipRepair(ScriptCheck check) {
        this.check = check;
    }

    public static Optional<Revision> of(Script answer, ScriptCheck.Fault fault, ScriptCheck check) {
        return new SlipRepair(check).from(Revision.of(answer), fault);
    }

    /**
     * A change that makes it valid comes first; then the one that takes the error furthest on; then a name that leaves
     * only another name to object to. Failing all, a part of a definition goes.
     */
    private Optional<Revision> from(Revision sofar, ScriptCheck.Fault fault) {
        Script script = sofar.script();
 Span place = fault.problem().span();
 Step best = null;
        for (List<Slip> slips : place == null || script.overLimit() != null ? List.<List<Slip>>of() : List.of(habits(script, place), slips(script, place), omissions(script, place))) {
            for (Slip slip : best == null ? slips : List.<Slip>of()) {
                Revision tried = sofar.then(slip.splices(), slip.edit());
                ScriptCheck.Fault after = checksLeft-- <= 0 ? null : check.fault(tried.script()).orElse(null);
                // What has no place has broken a limit, and so would the texts near it.
                if (checksLeft < 0 || (after != null && after.problem().span() == null)) {
                    return Optional.empty();
                } else if (after == null && !tried.script().isBlank()) {
                    return Optional.of(tried);
                } else if (after != null && isProgress(fault, after, slip, tried) && (best == null || after.compareTo(best.fault()) > 0)) {
                    best = new Step(tried, after);
                }
            }
        }
        return best == null || best.revision().edits().size() == MAX_SLIPS ? Optional.empty() : from(best.revision(), best.fault());
    }

    /** Names are not checked from left to right. */
    private static boolean isProgress(ScriptCheck.Fault before, ScriptCheck.Fault after, Slip slip, Revision tried) {
        Span changed = slip.splices().get(0).span();
        Span place = Objects.requireNonNull(after.problem().span());
        boolean ofName = !before.syntax() && !after.syntax() && after.statementsLeft() == before.statementsLeft() && Objects.requireNonNull(before.problem().span()).equals(changed) && !slip.splices().get(0).text().isEmpty();
        return (after.compareTo(before) > 0 && !(before.syntax() && !after.syntax() && place.start() == changed.start())) || (ofName && place.end() < changed.start() && !tried.script().isBlank());
    }

    /** The rest of the column or constraint that holds the place, or all of it. What it said will be missed. */
    private static List<Slip> omissions(Script script, Span place) {
        List<Slip> slips = new ArrayList<>();
        for (Phrase statement : Lists.filter(script.statements(), each -> each.has(0, "create") && Script.object(each).equals("table"))) {
            List<Phrase> items = statement.inside(statement.find(0, "(")).items();
            for (int i = 0; i < items.size() && items.stream().noneMatch(Phrase::isEmpty); i++) {
                Phrase item = items.get(i);
                int start = place.start();
                if (item.span().start() <= start && start <= item.span().end()) {
                    for (int from = item.size() - 1; from > 1; from--) {
                        if (item.token(from).span().start() <= start && item.token(from).isAny("constraint", "check", "references", "foreign", "default", "primary", "unique", "not", "on")) {
                            slips.add(replacing(item.from(from), "", MistakeKind.UNREADABLE_PART));
                        }
                    }
                    slips.add(new Slip(List.of(Splice.removing(items, i, i > 0)), replacing(item, "", MistakeKind.UNREADABLE_PART).edit()));
                }
            }
        }
        return slips;
    }

    private static int indexOf(Span place, Phrase all) {
        return (int) all.tokens().stream().filter(token -> token.span().end() <= place.start()).count();
    }

    private static List<Slip> habits(Script script, Span place) {
        Phrase all = script.phrase(script.text());
        return Lists.map(Habits.around(all, indexOf(place, all)), habit -> replacing(habit.old(), habit.text(), habit.kind()));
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
                                slips.add(replacing(word, keyword.toUpperCase(Locale.ROOT), MistakeKind.TYPO)));
                Spelling.near(value, i == at ? names : List.of()).stream()
                        .limit(2)
                        .forEach(name -> slips.add(replacing(word, Identifiers.quote(name), MistakeKind.WRONG_NAME)));
            }
        }
        Phrase here = all.part(at, at + 1);
        if (here.token(0).kind() == Token.Kind.QUOTED_NAME) {
            slips.add(replacing(
                    here,
                    Identifiers.quoteText(here.sql().substring(1, here.sql().length() - 1)),
                    MistakeKind.TYPO));
        } else if (all.hasName(at) && all.has(at + 1, ".")) {
            slips.add(replacing(all.part(at, at + 3), all.part(at + 2, at + 3).sql(), MistakeKind.SQL_RULE));
        }
        // As in SET a = 1 AND b = 2.
        int and = all.find(at, "and", "where", ";");
        if (all.has(and, "and")) {
            slips.add(replacing(all.part(and, and + 1), ",", MistakeKind.SQL_RULE));
        }
        // As in CHECK price > 0, and VALUES 1, 2.
        if (all.token(at - 1).isAny("check", "values") && !all.has(at, "(") && !here.isEmpty()) {
            Phrase bare = all.part(at, all.has(at - 1, "check") ? all.find(at, ",", ")", ";") : all.find(at, ";"));
            slips.addAll(bare.isEmpty() ? List.of() : List.of(replacing(bare, "(" + bare.sql() + ")", MistakeKind.SQL_RULE)));
        }
        if (all.has(at - 1, ",")) {
            slips.add(replacing(all.part(at - 1, at), "", MistakeKind.TYPO));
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
            slips.add(replacing(here, "", MistakeKind.TYPO));
        } else if (here.token(0).kind() == Token.Kind.WORD) {
            slips.add(replacing(here, Identifiers.quoteText(here.sql()), MistakeKind.TYPO));
        }
        return slips;
    }

    private static Slip replacing(Phrase old, String text, MistakeKind kind) {
        return new Slip(
                List.of(new Splice(old.span(), text)),
                Edits.of(
                        text.isEmpty() ? Edit.Kind.REMOVE : Edit.Kind.REPLACE,
                        new Mistake(kind, old.spelling()),
                        old.span(),
                        old.shortened(),
                        text.isEmpty()
                                ? "Remove " + old.shortened()
                                : "Change " + old.shortened() + " to `" + text + "`"));
    }
}
