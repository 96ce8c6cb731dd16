package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.ArrayList;
import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code SELECT count(*) AS n ... HAVING n > 1}: a result column's alias where it is not yet known. */
final class ExpandAlias implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Range reference = site.reference();
        if (!site.fault().is(Fault.UNDEFINED_COLUMN)) {
            return List.of();
        }
        String name = tokens.value(reference.last());
        List<Change> changes = new ArrayList<>();
        for (Block.Item item : site.block().map(block -> block.items(tokens)).orElse(List.of())) {
            if (!item.hasAlias() || !item.name().equals(name) || item.range().contains(site.at())) {
                continue;
            }
            if (reference.size() > 1) {
                String what =
                        site.editor().quote(reference.last()) + " names a column of the result, not one of a table.";
                changes.add(site.editor()
                        .replace(reference, tokens.text(reference.last()), what)
                        .as(WRONG_NAME, "alias with a table before it"));
            } else {
                Range expression = item.expression();
                boolean simple = site.expressions().name(expression.from()).equals(expression)
                        || tokens.skip(expression.from() + 1) == expression.to();
                String what = "The alias " + site.editor().quote(reference)
                        + " is given in SELECT, and is not known yet where it is used.";
                changes.add(site.editor()
                        .replace(
                                reference, simple ? tokens.text(expression) : "(" + tokens.text(expression) + ")", what)
                        .as(OTHER_DIALECT, "alias used too early"));
            }
        }
        return changes;
    }
}
