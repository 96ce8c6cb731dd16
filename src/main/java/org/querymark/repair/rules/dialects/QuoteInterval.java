package org.querymark.repair.rules.dialects;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;

import java.util.List;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Identifiers;

/** {@code INTERVAL 3 DAY}, as MySQL writes it. */
final class QuoteInterval implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        if (!tokens.is(at - 1, "interval")
                || !tokens.is(at, Token.Kind.NUMBER)
                || !tokens.is(at + 1, Token.Kind.WORD)) {
            return List.of();
        }
        String length = Identifiers.quoteText(tokens.text(at) + " " + tokens.value(at + 1));
        return List.of(site.editor()
                .replace(new Range(at, at + 2), length, "The length of an interval stands in quotes.")
                .as(OTHER_DIALECT, "interval without quotes"));
    }
}
