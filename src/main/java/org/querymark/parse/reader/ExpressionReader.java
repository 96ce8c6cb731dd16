package org.querymark.parse.reader;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.NotExpression;
import net.sf.jsqlparser.expression.SignedExpression;
import net.sf.jsqlparser.expression.operators.relational.ExistsExpression;
import net.sf.jsqlparser.expression.operators.relational.InExpression;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Expression;

/** Reads expressions: JSqlParser finds the operands, and {@link OperatorChain} binds the operators between them. */
final class ExpressionReader {
    private final Reading reading;
    private final Scope scope;

    ExpressionReader(Reading reading, Scope scope) {
        this.reading = reading;
        this.scope = scope;
    }

    Expression read(net.sf.jsqlparser.expression.@Nullable Expression expression) {
        Deque<net.sf.jsqlparser.expression.Expression> operands = new ArrayDeque<>();
        collect(reading.cursor.found(expression), operands);
        Expression read = new OperatorChain(reading, new OperandReader(reading, scope), operands).read();
        if (!operands.isEmpty()) {
            throw reading.cursor.unexpected();
        }
        return read;
    }

    List<Expression> list(List<? extends net.sf.jsqlparser.expression.Expression> expressions) {
        return reading.cursor.separated(expressions, this::read);
    }

    private static void collect(
            net.sf.jsqlparser.expression.Expression node, Deque<net.sf.jsqlparser.expression.Expression> operands) {
        if (node instanceof BinaryExpression binary) {
            collect(binary.getLeftExpression(), operands);
            collect(binary.getRightExpression(), operands);
        } else if (node instanceof InExpression in) {
            collect(in.getLeftExpression(), operands);
            collect(in.getRightExpression(), operands);
        } else if (node instanceof net.sf.jsqlparser.expression.operators.relational.Between between) {
            collect(between.getLeftExpression(), operands);
            collect(between.getBetweenExpressionStart(), operands);
            collect(between.getBetweenExpressionEnd(), operands);
        } else if (node instanceof NotExpression not) {
            collect(not.getExpression(), operands);
        } else if (node instanceof SignedExpression signed) {
            collect(signed.getExpression(), operands);
        } else if (node instanceof ExistsExpression exists) {
            collect(exists.getRightExpression(), operands);
        } else {
            operands.add(node);
        }
    }
}
