package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code 50,000}, {@code $50000}, {@code '1,000'}: a number as prose writes it. */
final class RewriteNumber implements RepairRule {
    private static final Pattern AMOUNT = Pattern.compile("'?[$€£]?(\\d{1,3}(?:,\\d{3})++|\\d++)(\\.\\d++)?'?");

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        int at = site.at();
        boolean comma = site.fault().isGrammar() && tokens.is(at, ",") && site.inCondition(at);
        if (!comma && !site.fault().is(Fault.INVALID_TEXT) && !tokens.text(at).matches("[$€£]\\d*")) {
            return List.of();
        }
        int from = !comma ? at : tokens.is(at - 2, "$") ? at - 2 : at - 1;
        Matcher amount = AMOUNT.matcher(tokens.text())
                .region(tokens.get(from).span().start(), tokens.text().length());
        if (!amount.lookingAt() || amount.end() <= tokens.get(at).span().start()) {
            return List.of();
        }
        String number = amount.group(1).replace(",", "") + Objects.requireNonNullElse(amount.group(2), "");
        Range range = new Range(from, tokens.indexAt(amount.end() - 1) + 1);
        return tokens.span(range).end() == amount.end()
                ? List.of(site.editor()
                        .replace(range, number, "A number is written with digits and a point alone.")
                        .as(TYPO, "number as in prose")
                        .doubted(-0.01))
                : List.of();
    }
}
