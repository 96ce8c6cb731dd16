package org.querymark.parse.reader;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.lex.Cursor;
import org.querymark.parse.reader.Namespace.Field;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.OuterJoin;
import org.querymark.query.Typing;
import org.querymark.schema.SqlType;

/** What USING or NATURAL stands for: an equality for each named column, and one column in place of each pair. */
record CommonColumns(List<Expression> conditions, Namespace names) {
    static List<String> namesInBoth(Namespace left, Namespace right) {
        List<String> others = right.fields().stream().map(Field::name).toList();
        return left.fields().stream().map(Field::name).filter(others::contains).toList();
    }

    /** {@code outer} is null for an inner join. */
    static CommonColumns of(
            Namespace left, Namespace right, List<String> columns, OuterJoin.@Nullable Kind outer, Cursor cursor) {
        List<Expression> conditions = new ArrayList<>();
        List<Field> fields = new ArrayList<>();
        for (String column : columns) {
            Field first = side(left, column, cursor);
            Field second = side(right, column, cursor);
            conditions.add(Comparison.equal(first.use(), second.use()));
            fields.add(new Field(column, merged(first.value(), second.value(), outer, cursor)));
        }
        Namespace both = left.plus(right);
        both.fields().stream().filter(field -> !columns.contains(field.name())).forEach(fields::add);
        return new CommonColumns(conditions, new Namespace(both.ranges(), fields));
    }

    private static Field side(Namespace side, String column, Cursor cursor) {
        return Namespace.find(side.fields(), column, cursor)
                .orElseThrow(() -> cursor.refusal("USING names `" + column + "`, which one side of the join lacks."));
    }

    private static Expression merged(Expression left, Expression right, OuterJoin.@Nullable Kind outer, Cursor cursor) {
        if (outer == OuterJoin.Kind.FULL) {
            return new FunctionCall("coalesce", List.of(left, right));
        }
        Expression kept = outer == OuterJoin.Kind.RIGHT ? right : left;
        if (left.type().equals(right.type())) {
            return kept;
        }
        SqlType common = Typing.common(List.of(left.type(), right.type()));
        if (common.equals(SqlType.UNDETERMINED)) {
            throw cursor.refusal("The type of a column that this join merges cannot be worked out.");
        }
        // The merged column has the common type. Of an inner join's sides, PostgreSQL takes one that has it already.
        if (holdsUnchanged(kept, common)) {
            return kept;
        }
        return outer == null && holdsUnchanged(right, common) ? right : new Cast(kept, common);
    }

    private static boolean holdsUnchanged(Expression column, SqlType common) {
        return column.type().name().equals(common.name())
                || (common.kind() == SqlType.Kind.TEXT && column.type().kind() == SqlType.Kind.TEXT);
    }
}
