package org.querymark.repair.rules.types;

import static org.querymark.mistake.MistakeKind.OTHER_DIALECT;
import static org.querymark.mistake.MistakeKind.WRONG_AGGREGATE;
import static org.querymark.mistake.MistakeKind.WRONG_JOIN_CONDITION;
import static org.querymark.mistake.MistakeKind.WRONG_TYPE;

import java.util.ArrayList;
import java.util.List;
import org.querymark.edit.Component;
import org.querymark.parse.Token;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;

/** {@code code = 102}, {@code year LIKE '1935'}, {@code id = number}: an operator between types that do not go together. */
final class MatchTypes implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Editor editor = site.editor();
        int at = site.at();
        if (site.fault().says("function sum(boolean)")) {
            Range condition = new Range(at + 2, tokens.skip(at + 1) - 1);
            return List.of(editor.wrap(
                            condition,
                            tokens.keyword("cast("),
                            tokens.keyword(" as integer)"),
                            "A condition is no number in PostgreSQL, so it cannot be added up.")
                    .as(OTHER_DIALECT, "sum of a condition"));
        }
        if (site.fault().message().matches("function sum\\((text|character).*")) {
            return List.of(editor.replace(at, tokens.keyword("count"), "Texts cannot be added up.")
                    .as(WRONG_AGGREGATE, "sum for count", Component.AGGREGATE, 1)
                    .guessed());
        }
        if (site.fault().is(Fault.UNDEFINED_FUNCTION)
                && tokens.is(
                        at,
                        "lower",
                        "upper",
                        "length",
                        "substr",
                        "substring",
                        "trim",
                        "left",
                        "right",
                        "lpad",
                        "string_agg")
                && tokens.is(at + 1, "(")) {
            return List.of(asText(
                    site,
                    site.expressions().operandFrom(at + 2),
                    editor.quote(at) + " works on text, and this is none."));
        }
        if (site.fault().message().matches("\\w+ types (text|character.*) and .* cannot be matched")) {
            return List.of(asText(
                            site,
                            site.expressions().operandFrom(at),
                            "A text and a value of another type cannot stand in one column.")
                    .doubted(0.35));
        }
        if (!site.fault().isUnknownOperator()) {
            return List.of();
        }
        Range operator = new Range(at, at + (tokens.is(at, "not") ? 2 : 1));
        Range left = site.expressions().operandBefore(at);
        Range right = site.expressions().operandFrom(operator.to());
        if (tokens.is(operator.last(), "like", "ilike")) {
            return like(site, left, operator, right);
        }
        String types = site.fault().operandTypes().orElse("these values");
        String what = editor.quote(operator) + " does not work between " + types + ".";
        if (tokens.is(at, "+") && types.contains("a text")) {
            return List.of(editor.replace(at, "||", "Texts are not joined with `+` in PostgreSQL.")
                    .as(OTHER_DIALECT, "+ for ||"));
        }
        if (!site.expressions().isTest(operator.last())) {
            return List.of();
        }
        Range part = site.expressions().partAround(at);
        List<Range> numbers = constants(site, new Range(part.from(), at), new Range(operator.to(), part.to()));
        if (!numbers.isEmpty() && !types.equals("a number and a number")) {
            return Change.everywhere(numbers.stream()
                    .map(number -> editor.replace(
                                    number,
                                    Identifiers.quoteText(tokens.text(number)),
                                    what + " Without quotes, " + editor.quote(number) + " is a number.")
                            .as(WRONG_TYPE, "number for a text"))
                    .toList());
        }
        if (!types.contains("a text")) {
            return List.of();
        }
        // Columns of different types are seldom meant to be compared: the edit search must still find the right one.
        boolean leftIsText = types.startsWith("a text");
        Block subquery = tokens.opensQuery(right.from())
                ? site.scopes().blockFrom(right.from()).orElse(null)
                : null;
        Range other = !leftIsText
                ? left
                : subquery == null
                        ? right
                        : subquery.items(tokens).stream()
                                .findFirst()
                                .map(Block.Item::expression)
                                .orElse(right);
        List<Change> changes = new ArrayList<>(List.of(asText(site, other, what).doubted(0.35)));
        changes.addAll(otherColumns(site, left, subquery == null ? right : subquery.selectList(tokens), what));
        changes.addAll(otherColumns(site, subquery == null ? right : subquery.selectList(tokens), left, what));
        return changes;
    }

    /** The numbers that a side consists of, as in {@code IN (1, 2)}; or a date that lacks its quotes. */
    private static List<Range> constants(ErrorSite site, Range... sides) {
        Tokens tokens = site.tokens();
        for (Range side : sides) {
            if (tokens.text(side).matches("\\d{4}-\\d\\d?-\\d\\d?")) {
                return List.of(side);
            }
            if (side.indexes().allMatch(i -> tokens.isConstant(i) || tokens.is(i, "(", ",", ")", "and"))) {
                return side.indexes()
                        .filter(i -> tokens.is(i, Token.Kind.NUMBER))
                        .mapToObj(Range::of)
                        .toList();
            }
        }
        return List.of();
    }

    /** In place of {@code wrong}, the columns of its table that a foreign key ties to {@code kept}, or that share its name. */
    private static List<Change> otherColumns(ErrorSite site, Range kept, Range wrong, String what) {
        if (site.scopes().column(kept).isEmpty() || site.scopes().column(wrong).isEmpty()) {
            return List.of();
        }
        FromItem keptOwner =
                site.scopes().owners(kept, site.scopes().visible(kept.from())).get(0);
        FromItem owner =
                site.scopes().owners(wrong, site.scopes().visible(wrong.from())).get(0);
        String name = site.tokens().value(kept.last());
        return owner.columns().stream()
                .map(Column::name)
                .filter(column -> !owner.equals(keptOwner)
                        && (column.equals(name) || site.schema().links(keptOwner, name, owner, column)))
                .map(column -> site.editor()
                        .replace(wrong.last(), site.spelt(column, wrong.last()), what)
                        .as(
                                WRONG_JOIN_CONDITION,
                                site.subject(kept) + " with " + site.subject(wrong),
                                Component.JOIN,
                                1))
                .toList();
    }

    private static List<Change> like(ErrorSite site, Range left, Range operator, Range right) {
        Tokens tokens = site.tokens();
        String what = "LIKE matches text with a pattern in quotes, and one side here is no text.";
        if (right.size() == 1
                && tokens.isConstant(right.from())
                && !tokens.value(right.from()).matches("(?s).*[%_].*")) {
            return List.of(site.editor()
                    .replace(operator, operator.size() == 1 ? "=" : "<>", what)
                    .as(WRONG_TYPE, "LIKE without text"));
        }
        return List.of(asText(site, left, what));
    }

    private static Change asText(ErrorSite site, Range operand, String what) {
        return site.editor()
                .wrap(operand, site.tokens().keyword("cast("), site.tokens().keyword(" as text)"), what)
                .as(WRONG_TYPE, site.subject(operand), Component.SYNTAX, 1);
    }
}
