package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code FROM (SELECT ...) t WHERE n = (SELECT max(n) FROM t)}: the alias of a subquery, read as if it were a table. */
final class RepeatSubquery implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().is(Fault.UNDEFINED_TABLE) || !site.fault().message().startsWith("relation")) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        int at = site.at();
        boolean aliased = tokens.is(at + 1, "as") || tokens.isName(at + 1);
        return site.scopes().blocks().stream()
                .flatMap(block -> site.scopes().sources(block).stream())
                .filter(item -> item.name().equals(tokens.value(at))
                        && tokens.opensQuery(item.range().from())
                        && !item.range().contains(at))
                .limit(1)
                .map(item -> {
                    Range subquery = new Range(
                            item.range().from(), tokens.skip(item.range().from()));
                    String copy = tokens.text(aliased ? subquery : item.range());
                    return site.editor()
                            .replace(at, copy, "The alias of a subquery is no table that another FROM could read.")
                            .as(SQL_RULE, "alias of a subquery read as a table")
                            .saying("Repeat the subquery in the place of "
                                    + site.editor().quote(at) + ", or name it in a WITH clause.")
                            .doubted(-0.6);
                })
                .toList();
    }
}
