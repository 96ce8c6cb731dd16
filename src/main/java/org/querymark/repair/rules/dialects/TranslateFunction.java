package org.querymark.repair.rules.dialects;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.support.Spelling;

/** {@code NVL}, {@code IFNULL}, {@code YEAR(d)}, {@code CONUT}: a function of another system, or a misspelt one. */
final class TranslateFunction implements RepairRule {
    private static final List<String> COMMON = List.of("""
            count sum avg min max coalesce nullif lower upper length substring trim concat round floor ceil abs extract
            cast rank dense_rank row_number string_agg greatest least date_trunc""".split("\\s+"));
    private static final Map<String, String> RENAMED = Map.ofEntries(
            Map.entry("nvl", "coalesce"),
            Map.entry("ifnull", "coalesce"),
            Map.entry("isnull", "coalesce"),
            Map.entry("len", "length"),
            Map.entry("lcase", "lower"),
            Map.entry("ucase", "upper"),
            Map.entry("instr", "strpos"),
            Map.entry("mid", "substr"),
            Map.entry("rand", "random"),
            Map.entry("getdate", "now"),
            Map.entry("listagg", "string_agg"),
            Map.entry("average", "avg"),
            Map.entry("mean", "avg"),
            Map.entry("total", "sum"),
            Map.entry("maximum", "max"),
            Map.entry("minimum", "min"));

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        int at = site.at();
        String name = tokens.value(at);
        String what = "PostgreSQL has no function " + editor.quote(at) + " that takes these arguments.";
        if (site.fault().is(Fault.UNDEFINED_COLUMN) && tokens.is(at, "sysdate")) {
            return List.of(
                    editor.replace(at, tokens.keyword("current_date"), "PostgreSQL has another name for today's date.")
                            .as(OTHER_DIALECT, name));
        }
        if (site.fault().is(Fault.UNDEFINED_COLUMN) && tokens.is(at - 2, "datediff") && tokens.is(at, "day")) {
            return call(site, at - 2, "PostgreSQL has no DATEDIFF; it subtracts one date from another.");
        }
        if (!tokens.is(at + 1, "(")
                || tokens.partner(at + 1) < 0
                || site.fault().isUnknownOperator()
                || !(site.fault().is(Fault.UNDEFINED_FUNCTION) || tokens.is(at, "isnull"))) {
            return List.of();
        }
        List<Change> changes = new ArrayList<>(call(site, at, what));
        List<String> names = RENAMED.containsKey(name)
                ? List.of(RENAMED.get(name))
                : COMMON.contains(name) ? List.of() : Spelling.near(name, COMMON);
        names.forEach(other -> changes.add(editor.replace(at, tokens.keyword(other), what)
                .as(RENAMED.containsKey(name) ? OTHER_DIALECT : TYPO, name)));
        return changes;
    }

    /** The calls whose arguments must be arranged anew. */
    private static List<Change> call(ErrorSite site, int index, String what) {
        Tokens tokens = site.tokens();
        Range call = new Range(index, tokens.skip(index + 1));
        List<String> arguments = tokens.items(new Range(index + 2, call.last())).stream()
                .map(tokens::text)
                .toList();
        String name = tokens.value(index);
        String pattern = switch (name + "/" + arguments.size()) {
            case "year/1", "month/1", "day/1", "hour/1", "minute/1" -> "extract(" + name + " from %s)";
            case "if/3", "iif/3" -> "case when %s then %s else %s end";
            case "datediff/2" -> "(cast(%s as date) - cast(%s as date))";
            case "datediff/3" -> "(cast(%3$s as date) - cast(%2$s as date))";
            case "curdate/0" -> "current_date";
            case "isnull/1" -> "(%s is null)";
            case "round/2" -> "round(cast(%s as numeric), %s)";
            case "group_concat/1" -> "string_agg(cast(%s as text), ',')";
            default -> "";
        };
        if (name.equals("count") && arguments.size() > 1) {
            Range columns = new Range(tokens.is(index + 2, "distinct") ? index + 3 : index + 2, call.last());
            return List.of(site.editor()
                    .wrap(columns, "(", ")", "COUNT takes one argument; several columns count as one only in brackets.")
                    .as(OTHER_DIALECT, "count of several columns"));
        }
        if (pattern.isEmpty()) {
            return List.of();
        }
        String text =
                tokens.keyword(pattern).replace("%S", "%s").replace("$S", "$s").formatted(arguments.toArray());
        return List.of(site.editor().replace(call, text, what).as(OTHER_DIALECT, name));
    }
}
