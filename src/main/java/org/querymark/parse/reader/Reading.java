package org.querymark.parse.reader;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import net.sf.jsqlparser.expression.operators.relational.ExpressionList;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.SourceMap;
import org.querymark.schema.Schema;

/** What the readers of one query share. */
final class Reading {
    final Cursor cursor;
    final Schema schema;
    final SourceMap places = new SourceMap();
    final Identities ids = Identities.after();

    private final IdentityHashMap<Expression, String> names = new IdentityHashMap<>();

    Reading(List<Token> tokens, Schema schema) {
        this.cursor = new Cursor(tokens);
        this.schema = schema;
    }

    /** Places the node on the tokens from {@code start} to the cursor. */
    <T extends Node> T placed(T node, int start) {
        return places.put(node, cursor.since(start));
    }

    /** Records the name that an output of this expression has without an alias. */
    <T extends Expression> T named(T expression, String name) {
        names.put(expression, name);
        return expression;
    }

    /** The name that PostgreSQL gives an output without an alias. */
    String nameOf(Expression expression) {
        return ownName(expression)
                .orElse(
                        expression instanceof Cast cast
                                ? cast.type().name()
                                : expression instanceof Case ? "case" : Output.UNNAMED);
    }

    private Optional<String> ownName(Expression expression) {
        if (names.containsKey(expression)) {
            return Optional.of(names.get(expression));
        }
        if (expression instanceof Case choice && choice.otherwise() != null) {
            return ownName(choice.otherwise());
        }
        if (expression instanceof ScalarSubquery scalar) {
            return scalar.query().columnNames().stream().findFirst();
        }
        return expression instanceof Cast cast ? ownName(cast.operand()) : Optional.empty();
    }

    boolean isParenthesised(Node node) {
        return places.span(node, SourceMap.Part.PARENTHESES).isPresent();
    }

    /** The conditions of a clause: those that AND joins outside all parentheses. */
    List<Expression> conjuncts(Expression condition) {
        return condition instanceof And and && !isParenthesised(and) ? and.operands() : List.of(condition);
    }

    /** The items of a list. JSqlParser gives a list whose one item is in parentheses as that item. */
    static List<net.sf.jsqlparser.expression.Expression> items(@Nullable ExpressionList<?> list) {
        if (list == null) {
            return List.of();
        }
        return list instanceof ParenthesedExpressionList<?> ? List.of(list) : List.copyOf(list);
    }
}
