package org.querymark.sqlite.repair;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.support.Lists;
import org.querymark.support.Spelling;

/** {@code ISNULL(a, 0)}, {@code YEAR(d)}, {@code EXTRACT(YEAR FROM d)}, {@code CONUT}: a function that SQLite lacks. */
final class TranslateCall implements RepairRule {
    private static final List<String> COMMON = List.of(
            "count",
            "sum",
            "avg",
            "min",
            "max",
            "coalesce",
            "ifnull",
            "lower",
            "upper",
            "length",
            "substr",
            "round",
            "abs",
            "cast",
            "strftime",
            "group_concat");

    /** The name of SQLite's function, then other systems' names for it. */
    private static final List<List<String>> RENAMED = Stream.of(
                    "ifnull nvl isnull",
                    "length len char_length",
                    "lower lcase",
                    "upper ucase",
                    "instr strpos",
                    "substr mid",
                    "random rand",
                    "group_concat listagg",
                    "avg average mean",
                    "max maximum greatest",
                    "min minimum least")
            .map(names -> List.of(names.split(" ")))
            .toList();

    private static final Map<String, String> FIELDS =
            Map.of("year", "Y", "month", "m", "day", "d", "hour", "H", "minute", "M");

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        // For what has a syntax of its own, the error is inside the brackets or just before them.
        int at = site.fault().isGrammar() && !tokens.is(site.at(), "isnull") ? tokens.opener(site.at()) - 1 : site.at();
        boolean blamed = site.fault().is(Fault.UNDEFINED_FUNCTION)
                || (site.fault().isGrammar() && tokens.is(at, "isnull", "extract"));
        if (!blamed || !tokens.is(at + 1, "(") || tokens.partner(at + 1) < 0) {
            return List.of();
        }
        String name = tokens.value(at);
        String what = "SQLite has no function " + site.editor().quote(at) + " that takes these arguments.";
        Range call = new Range(at, tokens.skip(at + 1));
        List<Change> changes = new ArrayList<>();
        rewritten(tokens, call)
                .ifPresent(text -> changes.add(site.editor()
                        .replace(call, text, what)
                        .as(OTHER_DIALECT, name)
                        .doubted(-0.1)));
        RENAMED.stream()
                .filter(names -> names.indexOf(name) > 0)
                .forEach(names -> changes.add(site.editor()
                        .replace(at, tokens.keyword(names.get(0)), what)
                        .as(OTHER_DIALECT, name)
                        .doubted(-0.05)));
        if (changes.isEmpty() && !COMMON.contains(name)) {
            Spelling.near(name, COMMON)
                    .forEach(near -> changes.add(site.editor()
                            .replace(at, tokens.keyword(near), what)
                            .as(TYPO, name)));
        }
        return changes;
    }

    private static Optional<String> rewritten(Tokens tokens, Range call) {
        String name = tokens.value(call.from());
        if (name.equals("extract") && tokens.is(call.from() + 3, "from")) {
            return field(tokens, tokens.value(call.from() + 2), tokens.text(new Range(call.from() + 4, call.last())));
        }
        List<String> arguments = Lists.map(tokens.items(new Range(call.from() + 2, call.last())), tokens::text);
        String pattern = switch (name + "/" + arguments.size()) {
            case "isnull/1" -> "(%s IS NULL)";
            case "left/2" -> "substr(%s, 1, %s)";
            case "right/2" -> "substr(%s, -(%s))";
            case "datediff/2" -> "(julianday(%s) - julianday(%s))";
            case "now/0", "getdate/0" -> "datetime('now')";
            case "curdate/0" -> "date('now')";
            default -> "";
        };
        if (!pattern.isEmpty()) {
            return Optional.of(pattern.formatted(arguments.toArray()));
        }
        return arguments.size() == 1 ? field(tokens, name, arguments.get(0)) : Optional.empty();
    }

    private static Optional<String> field(Tokens tokens, String field, String date) {
        return Optional.ofNullable(FIELDS.get(field))
                .map(letter -> tokens.keyword("cast(") + "strftime('%" + letter + "', " + date + ")"
                        + tokens.keyword(" as integer)"));
    }
}
