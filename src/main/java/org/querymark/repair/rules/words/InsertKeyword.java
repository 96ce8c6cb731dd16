package org.querymark.repair.rules.words;

import static org.querymark.mistake.MistakeKind.SQL_RULE;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Tokens;

/** {@code ORDER name}, {@code FROM t a = 1}, a CASE without END: a keyword that is left out. */
final class InsertKeyword implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().isGrammar()) {
            return from(site);
        }
        Tokens tokens = site.tokens();
        int at = site.at();
        List<Change> changes = new ArrayList<>(from(site));
        if (tokens.is(at - 1, "group", "order", "partition")
                && site.expressions().startsOperand(at)) {
            changes.add(before(site, at, "by"));
        }
        site.nearby(1)
                .filter(i -> tokens.is(i, "by") && !tokens.is(i - 1, "group", "order", "partition"))
                .forEach(by -> {
                    changes.add(before(site, by, "order").guessed());
                    changes.add(before(site, by, "group").guessed());
                });
        site.nearby(2)
                .filter(i -> isJoinedTable(site, i))
                .forEach(i -> changes.add(before(site, i, "join").doubted(-0.01)));
        if (tokens.is(at - 1, "left", "right", "full", "inner", "outer", "natural", "cross")) {
            changes.add(before(site, at, "join").doubted(0.1));
        }
        if (tokens.is(at - 1, "row", "rows") && site.nearby(4).anyMatch(i -> tokens.is(i, "fetch"))) {
            changes.add(site.editor()
                    .insertAfter(at - 1, tokens.keyword("only"), "FETCH ends with one more keyword.")
                    .as(TYPO, "missing only"));
        }
        if (tokens.is(at, "outer") && tokens.is(at + 1, "join")) {
            changes.add(before(site, at, "left"));
            changes.add(before(site, at, "full"));
        }
        if (at == 0
                && tokens.find(tokens.all(), i -> tokens.is(i, "select")) == tokens.size()
                && tokens.find(tokens.all(), i -> tokens.is(i, "from")) < tokens.size()) {
            changes.add(clauseBefore(site, 0, "select").guessed());
        }
        if (count(tokens, "case") > count(tokens, "end")) {
            site.nearby(1).forEach(i -> changes.add(before(site, i, "end").guessed()));
            changes.add(site.editor()
                    .insertAfter(at - 1, tokens.keyword("end"), "This CASE is never ended.")
                    .as(TYPO, "missing end")
                    .doubted(0.1));
        }
        if (count(tokens, "when") > count(tokens, "then")) {
            changes.add(before(site, at, "then").guessed());
        }
        if (tokens.is(site.expressions().operandBefore(at).from() - 1, "between")) {
            changes.add(
                    tokens.is(at, ",", "to", "or")
                            ? site.editor()
                                    .replace(
                                            at,
                                            tokens.keyword(tokens.is(at, ",") ? " and" : "and"),
                                            "The two ends of BETWEEN are joined by AND.")
                                    .as(TYPO, "missing and")
                            : before(site, at, "and"));
        }
        if ((tokens.is(at, "null") && tokens.is(at - 1, "not"))
                || (tokens.is(at, "not") && tokens.is(at + 1, "null"))) {
            changes.add(before(site, tokens.is(at, "not") ? at : at - 1, "is"));
        }
        if (tokens.is(at, "select") && tokens.is(at - 1, "(") && tokens.is(at - 3, "with", ",", "recursive")) {
            changes.add(before(site, at - 1, "as"));
        }
        int open = tokens.opener(at);
        if (open >= 0
                && !tokens.opensQuery(open)
                && (tokens.is(at, "from") || (open == at - 1 && tokens.is(open - 1, "as", "exists")))) {
            changes.add(clauseBefore(site, open + 1, "select"));
        }
        site.nearby(3).forEach(i -> clauseKeyword(site, i).ifPresent(changes::add));
        return changes;
    }

    /** Without FROM, a table passes for an alias and a bracket for a function's, so the error may be of any kind. */
    private static List<Change> from(ErrorSite site) {
        Tokens tokens = site.tokens();
        return site.scopes().around(site.at()).stream()
                .filter(block -> !block.has(Clause.Kind.FROM))
                .flatMapToInt(block -> block.selectList(tokens)
                        .indexes()
                        .skip(1)
                        .filter(i ->
                                tokens.opener(i) == tokens.opener(block.range().from())))
                .filter(i -> site.expressions().endsOperand(i - 1) || tokens.is(i - 1, "*"))
                .filter(i -> tokens.opensQuery(i)
                        || site.scopes().tableNames().contains(tokens.value(tokens.is(i, "(") ? i + 1 : i)))
                .mapToObj(i -> clauseBefore(site, i, "from").doubted(-0.2))
                .toList();
    }

    private static Optional<Change> clauseKeyword(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        if (!(site.expressions().endsOperand(index - 1) || tokens.is(index - 1, "*"))) {
            return Optional.empty();
        }

        if (site.isIn(Clause.Kind.FROM)
                && !site.inCondition(index)
                && site.expressions().startsCondition(index)) {
            boolean joined = site.sources().stream()
                    .anyMatch(item -> item.range().to() >= index
                            && item.range().from() < index
                            && tokens.is(item.range().from() - 1, "join"));
            return Optional.of(clauseBefore(site, index, joined ? "on" : "where"));
        }
        if (site.isIn(Clause.Kind.GROUP_BY)
                && site.expressions().isAggregate(index)
                && site.expressions().startsCondition(index)) {
            return Optional.of(clauseBefore(site, index, "having"));
        }
        if (site.isIn(Clause.Kind.FROM) && !site.inCondition(index) && tokens.is(index, "and")) {
            return Optional.of(site.editor()
                    .replace(index, tokens.keyword("where"), "The first condition needs another keyword before it.")
                    .as(TYPO, "missing where")
                    .guessed());
        }
        return Optional.empty();
    }

    /** Whether a table stands here with ON or USING after it, and with neither JOIN nor a comma before it. */
    private static boolean isJoinedTable(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        int alias = tokens.is(index + 1, "as") ? index + 2 : index + 1;
        return site.expressions().endsOperand(index - 1)
                && site.scopes().tableNames().contains(tokens.value(index))
                && tokens.is(tokens.isName(alias) ? alias + 1 : alias, "on", "using");
    }

    private static long count(Tokens tokens, String word) {
        return tokens.all().indexes().filter(i -> tokens.is(i, word)).count();
    }

    private static Change clauseBefore(ErrorSite site, int index, String keyword) {
        return before(site, index, keyword).as(SQL_RULE, "missing " + keyword);
    }

    private static Change before(ErrorSite site, int index, String keyword) {
        return site.editor()
                .insertBefore(
                        index,
                        site.tokens().keyword(keyword),
                        "A keyword is missing before " + site.editor().quote(index) + ".")
                .as(TYPO, "missing " + keyword);
    }
}
