package org.querymark.sqlite.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.SourceMap;
import org.querymark.query.Trees;
import org.querymark.schema.Schema;
import org.querymark.schema.TableName;
import org.querymark.sqlite.text.Keywords;
import org.querymark.sqlite.text.SqliteLexer;

/** What the readers of one query share. */
final class Reading {
    /** Aliases that name each other can double a tree at each step. */
    private static final int MAX_COPIED_NODES = 20_000;

    final String text;
    final Cursor cursor;
    final Schema schema;
    final SourceMap places = new SourceMap();
    final Identities ids = Identities.after();

    /** The views whose definitions are being read. */
    final List<TableName> views;

    private int copiedNodes;

    Reading(String text, List<Token> tokens, Schema schema, List<TableName> views) {
        this.text = text;
        this.cursor = new Cursor(tokens);
        this.schema = schema;
        this.views = views;
    }

    /** Places the node on the tokens from {@code start} to the cursor. */
    <T extends Node> T placed(T node, int start) {
        return places.put(node, cursor.since(start));
    }

    Value placed(Value value, int start) {
        placed(value.node(), start);
        return value;
    }

    /** A node that spells out what SQLite makes of another stands where that one was written. */
    Value spelt(Expression meaning, Storage storage, Value written) {
        places.span(written.node()).ifPresent(span -> places.put(meaning, span));
        places.span(written.node(), SourceMap.Part.PARENTHESES)
                .ifPresent(span -> places.put(meaning, SourceMap.Part.PARENTHESES, span));
        return new Value(meaning, storage);
    }

    /** A copy for one use, since places in the text go by identity. */
    Value use(Value named) {
        Node node = named.node() instanceof ColumnRef ? named.node() : ids.copy(named.node());
        return named.with((Expression) Trees.rewrite(node, this::copied));
    }

    private Node copied(Node node) {
        if (++copiedNodes > MAX_COPIED_NODES) {
            throw cursor.refusal("The query is too large to be analysed.");
        }
        if (node instanceof ColumnRef column) {
            return new ColumnRef(column.source(), column.index(), column.type());
        }
        return node instanceof Literal literal ? new Literal(literal.kind(), literal.text()) : node;
    }

    boolean isParenthesised(Node node) {
        return places.span(node, SourceMap.Part.PARENTHESES).isPresent();
    }

    /** The conditions of a clause: those that AND joins outside all parentheses. */
    List<Expression> conjuncts(Expression condition) {
        return condition instanceof And and && !isParenthesised(and) ? and.operands() : List.of(condition);
    }

    /** Where a name is needed, SQLite takes a string for one too. */
    String name() {
        if (!Keywords.isName(cursor.peek()) && cursor.peek().kind() != Token.Kind.STRING) {
            throw cursor.unexpected();
        }
        return SqliteLexer.fold(cursor.next().value());
    }

    /** Names between commas in parentheses; none if no parenthesis comes next. */
    List<String> nameList() {
        if (!cursor.accept("(")) {
            return List.of();
        }
        List<String> names = separated(this::name);
        cursor.expect(")");
        return names;
    }

    /** An alias, with or without AS. */
    Optional<String> alias() {
        Token next = cursor.peek();
        boolean bare = (Keywords.isName(next) || next.kind() == Token.Kind.STRING)
                && !Keywords.isJoinWord(next)
                && !next.is("indexed")
                && !atWindowClause(cursor.index());
        return cursor.accept("as") || bare ? Optional.of(name()) : Optional.empty();
    }

    boolean atWindowClause(int index) {
        return cursor.token(index).is("window") && cursor.token(index + 2).is("as");
    }

    boolean atQuery() {
        return cursor.peek().isAny("select", "values", "with");
    }

    <T> List<T> separated(Supplier<T> read) {
        List<T> items = new ArrayList<>();
        do {
            items.add(read.get());
        } while (cursor.accept(","));
        return items;
    }

    /** The first token from the cursor on, outside brackets, that is wanted or ends the block. */
    int seek(IntPredicate wanted) {
        int index = cursor.index();
        while (!wanted.test(index) && !cursor.token(index).isAny("", ")", "union", "intersect", "except")) {
            index = (cursor.token(index).opens() ? cursor.partner(index) : index) + 1;
        }
        return index;
    }

    /** Reads at another place, and comes back. */
    <T> T at(int index, Supplier<T> read) {
        int resume = cursor.index();
        cursor.moveTo(index);
        try {
            return read.get();
        } finally {
            cursor.moveTo(resume);
        }
    }
}
