package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Conversions;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.Dialect;
import org.querymark.schema.Identifiers;
import org.querymark.schema.SqlType;
import org.querymark.schema.TableDefinition;
import org.querymark.statement.run.TableListing;
import org.querymark.statement.text.Volatility;
import org.querymark.support.Lists;

/** Compares which tables there are, their columns, and the types of those. */
final class ShapeComparison {
    /** Between them, these tell any two families of types apart. */
    private static final List<String> TELLING = List.of("1.5", "'abc'", "'2024-01-31 10:30:00'", "7", "'007'");

    /** A type that says so little may stand for any other in a system that lets a column hold anything. */
    private static final Set<String> VAGUE = Set.of("", "numeric");

    /** A longer text is not a mere code, which one letter might stand for. */
    private static final int MAX_CODE = 4;

    private static final int MAX_SHOWN = 300;

    private final TableQuestion.Strictness strictness;
    private final List<TableDefinition> before;
    private final Dialect dialect;
    private final List<Mismatch> found = new ArrayList<>();

    private ShapeComparison(ModelTables model, TableQuestion.Strictness strictness) {
        before = model.before();
        dialect = model.script().dialect();
        this.strictness = strictness;
    }

    static List<Mismatch> of(
            ModelTables model, List<TableDefinition> given, TrialRows rows, TableQuestion.Strictness strictness) {
        List<TableDefinition> wanted = model.tables();
        ShapeComparison comparison = new ShapeComparison(model, strictness);
        for (TableDefinition table : Lists.filter(wanted, each -> !rows.has(each.name()))) {
            comparison.found.add(
                    Mismatch.certain(MistakeKind.UNDEFINED_TABLE, Aspect.TABLE, table.name(), whole(table), List.of()));
        }
        for (TableDefinition table : Lists.filter(given, each -> !rows.has(each.name()))) {
            comparison.found.add(
                    Mismatch.certain(MistakeKind.EXTRA_TABLE, Aspect.TABLE, table.name(), List.of(), whole(table)));
        }
        TablePair.of(wanted, given).forEach(pair -> comparison.columns(pair, rows));
        return comparison.found;
    }

    private static List<Mismatch.Part> whole(TableDefinition table) {
        return List.of(new Mismatch.Part(List.of(), "table " + table.name().sql(), ""));
    }

    private void columns(TablePair pair, TrialRows rows) {
        List<String> common = pair.columns();
        for (Column column : Lists.filter(pair.wanted().table().columns(), each -> !common.contains(each.name()))) {
            found.add(
                    Mismatch.certain(MistakeKind.MISSING_COLUMN, Aspect.COLUMN, pair.name(), part(column), List.of()));
        }
        for (Column column : Lists.filter(pair.given().table().columns(), each -> !common.contains(each.name()))) {
            found.add(Mismatch.certain(MistakeKind.EXTRA_COLUMN, Aspect.COLUMN, pair.name(), List.of(), part(column)));
        }
        common.forEach(column -> type(pair, column, rows));
        List<String> order = Lists.filter(Lists.map(pair.given().table().columns(), Column::name), common::contains);
        if (strictness.columnOrder() && !order.equals(common)) {
            found.add(Mismatch.certain(
                    MistakeKind.COLUMN_ORDER,
                    Aspect.COLUMN_ORDER,
                    pair.name(),
                    List.of(new Mismatch.Part(common, TableListing.list(common), "")),
                    List.of(new Mismatch.Part(order, TableListing.list(order), ""))));
        }
    }

    private static List<Mismatch.Part> part(Column column) {
        return Mismatch.Part.of(column.name(), column.writtenType());
    }

    private void type(TablePair pair, String name, TrialRows rows) {
        Column wanted = pair.wanted().table().column(name);
        Column given = pair.given().table().column(name);
        boolean akin = family(wanted.type()).equals(family(given.type()));
        // Where the question is to change a type, the family does not tell.
        boolean exact = strictness.exactTypes()
                || before.stream()
                        .anyMatch(table -> table.name().equals(pair.name())
                                && table.table().indexOf(name) >= 0
                                && !table.table().column(name).type().equals(wanted.type())
                                && family(table.table().column(name).type()).equals(family(wanted.type())));
        if (exact ? spelling(wanted).equals(spelling(given)) : akin) {
            List<String> lost = Lists.filter(named(pair, name), value -> fits(value, wanted) && !fits(value, given));
            if (!lost.isEmpty()) {
                found.add(Mismatch.doubtful(
                        MistakeKind.COLUMN_TYPE,
                        Aspect.TYPE,
                        pair.name(),
                        part(wanted),
                        part(given),
                        () -> Lists.map(
                                lost,
                                value -> rows.builder()
                                        .insert(
                                                pair.name(),
                                                0,
                                                Map.of(
                                                        name,
                                                        wanted.type().isNumber()
                                                                ? value
                                                                : Identifiers.quoteText(value)))
                                        .trial(pair.name(), Trial.Sign.ANSWER_REFUSES))));
            }
            return;
        }
        Mismatch mismatch = Mismatch.doubtful(
                MistakeKind.COLUMN_TYPE,
                Aspect.TYPE,
                pair.name(),
                part(wanted),
                part(given),
                () -> Lists.map(
                        akin
                                ? beyond(wanted.type(), given.type())
                                : holdsMoments(pair, name) ? List.<String>of() : TELLING,
                        value -> rows.builder()
                                .insert(pair.name(), 0, Map.of(name, value))
                                .trial(pair.name(), List.of(name), Trial.Sign.OTHER_TEXT)));
        boolean vague = !exact && pair.both(name).anyMatch(column -> VAGUE.contains(column.writtenType()));
        found.add(vague ? mismatch : mismatch.weighing(Mismatch.Weight.MISTAKE));
    }

    /** Values that one of two types of a family may hold, and not the other. */
    private static List<String> beyond(SqlType one, SqlType other) {
        if (one.isString()) {
            return Stream.of(one, other)
                    .map(SqlType::size)
                    .filter(size -> size > 0 && size < MAX_SHOWN)
                    .map(size -> "'" + "x".repeat(size + 1) + "'")
                    .toList();
        }
        return one.isNumber() ? List.of("1.23456", "40000", "3000000000") : List.of();
    }

    /** The values that any type of the family must hold: those that the model answer names, and more than one letter. */
    private List<String> named(TablePair pair, String name) {
        Stream<String> checks = pair.wanted().table().checks().stream()
                .map(Check::condition)
                .filter(condition -> pair.columnsOf(condition, dialect).contains(name));
        Stream<String> constants = Stream.concat(
                        checks, Stream.ofNullable(pair.wanted().defaults().get(name)))
                .flatMap(text -> Syntax.of(dialect).tokens(text).stream())
                .filter(token -> token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.NUMBER)
                .map(Token::value);
        SqlType type = pair.wanted().table().column(name).type();
        return Stream.concat(constants, type.isString() && type.size() > MAX_CODE ? Stream.of("ab") : Stream.empty())
                .distinct()
                .toList();
    }

    private static boolean fits(String value, Column column) {
        return Conversions.read(value, column.type().unsized())
                .filter(datum -> Conversions.fits(datum, column.type()))
                .isPresent();
    }

    /** A system without types for dates leaves it to taste whether their column is one of text. */
    private static boolean holdsMoments(TablePair pair, String name) {
        boolean dated = Volatility.readsClock(pair.wanted().defaults().getOrDefault(name, ""))
                || name.matches(".*(date|time|_at|_on)|date.*|dob|.*birthday");
        return dated
                && pair.both(name).anyMatch(column -> column.type().isString())
                && pair.both(name).anyMatch(column -> column.type().kind() == SqlType.Kind.FLOAT);
    }

    /** Some catalogs keep a type as it was typed. */
    private static String spelling(Column column) {
        String[] parts = column.writtenType().split("\\s*\\(", 2);
        return SqlType.named(parts[0]).name() + (parts.length == 1 ? "" : "(" + parts[1].replace(" ", ""));
    }

    private static String family(SqlType type) {
        return switch (type.kind()) {
            case INTEGER, NUMERIC, FLOAT ->
                type.isWholeNumber() || (type.size() > 0 && type.scale() < 0) ? "whole number" : "number";
            case TEXT, CHAR, ENUM -> "text";
            case TIMESTAMP, TIMESTAMPTZ -> "timestamp";
            default -> type.name().equals("jsonb") ? "json" : type.name();
        };
    }
}
