package org.querymark.repair;

import static org.querymark.mistake.MistakeKind.SQL_RULE;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@code ORDER name}, {@code FROM t a = 1}, a CASE without END: a keyword that is left out. */
final class InsertKeyword implements RepairRule {
    @Override
    public List<Change> propose(Site site) {
        if (!site.fault().isGrammar()) {
            return tableAsAlias(site);
        }
        Tokens tokens = site.tokens();
        int at = site.at();
        List<Change> changes = new ArrayList<>();
        if (tokens.is(at - 1, "group", "order", "partition")
                && site.expressions().startsOperand(at)) {
            changes.add(before(site, at, "by"));
        }
        if (tokens.is(at, "by") && !tokens.is(at - 1, "group", "order")) {
            changes.add(before(site, at, "order").guessed());
            changes.add(before(site, at, "group").guessed());
        }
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

    /** In {@code SELECT name student} the table passes for an alias, and only the unknown column shows the fault. */
    private static List<Change> tableAsAlias(Site site) {
        return site
                .block()
                .filter(block -> site.fault().is(Fault.UNDEFINED_COLUMN) && !block.has(Clause.Kind.FROM))
                .flatMap(block ->
                        clauseKeyword(site, block.selectList(site.tokens()).last()))
                .stream()
                .toList();
    }

    private static Optional<Change> clauseKeyword(Site site, int index) {
        Tokens tokens = site.tokens();
        Block block = site.block().orElse(null);
        if (block == null || !(site.expressions().endsOperand(index - 1) || tokens.is(index - 1, "*"))) {
            return Optional.empty();
        }
        if (!block.has(Clause.Kind.FROM) && site.outline().tableNames().contains(tokens.value(index))) {
            return Optional.of(clauseBefore(site, index, "from"));
        }
        if (site.isIn(Clause.Kind.FROM)
                && !site.inCondition(index)
                && site.expressions().startsCondition(index)) {
            boolean joined = IntStream.range(index - 4, index).anyMatch(i -> tokens.is(i, "join"));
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

    private static long count(Tokens tokens, String word) {
        return tokens.all().indexes().filter(i -> tokens.is(i, word)).count();
    }

    private static Change clauseBefore(Site site, int index, String keyword) {
        return before(site, index, keyword).as(SQL_RULE, "missing " + keyword);
    }

    private static Change before(Site site, int index, String keyword) {
        return site.editor()
                .insertBefore(
                        index,
                        site.tokens().keyword(keyword),
                        "A keyword is missing before " + site.editor().quote(index) + ".")
                .as(TYPO, "missing " + keyword);
    }
}
