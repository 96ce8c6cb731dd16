package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;

/** {@code a JOIN b ON a.x = b.x NATURAL JOIN c}: two columns on the left have the name that the join is to match. */
final class SpellOutJoin implements RepairRule {
    private static final String WHAT =
            "The tables before this join have two columns of one name, so the join must say which it means.";

    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().says("appears more than once in left table")) {
            return List.of();
        }
        List<Change> changes = new ArrayList<>();
        for (Block block : site.scopes().blocks()) {
            List<FromItem> items = site.scopes().sources(block);
            for (int i = 1; i < items.size(); i++) {
                List<FromItem> left = items.subList(0, i);
                if (items.get(i).has(site.fault().subject())
                        && left.stream()
                                        .filter(item -> item.has(site.fault().subject()))
                                        .count()
                                > 1) {
                    changes.addAll(withCondition(site, left, items.get(i)));
                }
            }
        }
        return changes;
    }

    private static List<Change> withCondition(ErrorSite site, List<FromItem> left, FromItem right) {
        Tokens tokens = site.tokens();
        int after = right.range().to();
        if (tokens.is(after, "using") && tokens.is(after + 1, "(")) {
            Range using = new Range(after, tokens.skip(after + 1));
            List<String> names = tokens.items(new Range(after + 1, using.to()).inside()).stream()
                    .map(name -> tokens.value(name.from()))
                    .toList();
            return List.of(site.editor()
                    .replace(using, condition(tokens, names, left, right), WHAT)
                    .as(WRONG_NAME, "ambiguous column in NATURAL or USING"));
        }
        int natural = right.range().from() - 1;
        while (tokens.is(natural, "join", "inner", "outer", "left", "right", "full")) {
            natural--;
        }
        if (!tokens.is(natural, "natural")) {
            return List.of();
        }
        String on = condition(tokens, right.columns().stream().map(Column::name).toList(), left, right);
        return List.of(site.editor()
                .remove(Range.of(natural), WHAT)
                .as(WRONG_NAME, "ambiguous column in NATURAL or USING")
                .and(site.editor().after(right.range().last(), on))
                .saying("Instead of NATURAL, join " + Editor.quote(on) + "."));
    }

    private static String condition(Tokens tokens, List<String> names, List<FromItem> left, FromItem right) {
        return names.stream()
                .flatMap(name -> left.stream()
                        .filter(item -> item.has(name))
                        .limit(1)
                        .map(item -> item.qualify(name) + " = " + right.qualify(name)))
                .collect(Collectors.joining(tokens.keyword(" and "), tokens.keyword("on "), ""));
    }
}
