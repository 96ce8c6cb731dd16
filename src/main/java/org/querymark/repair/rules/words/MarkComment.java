package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;

import java.util.List;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Tokens;

/** {@code # remark}, {@code // remark}: a comment as other languages mark it. */
final class MarkComment implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        // With a word after it, the mark passes for an operator, and the fault may be anywhere.
        return Change.everywhere(tokens.all()
                .indexes()
                .filter(i -> tokens.is(i, "#", "##", "//")
                        && !tokens.is(i + 1, Token.Kind.NUMBER)
                        && !site.schema().knows(tokens.value(i + 1)))
                .mapToObj(i -> site.editor()
                        .replace(
                                i,
                                "--",
                                "In SQL, a comment does not start with "
                                        + site.editor().quote(i) + ".")
                        .as(OTHER_DIALECT, "comment mark")
                        .doubted(-0.02))
                .toList());
    }
}
