package org.querymark.query;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.Identifiers;

/** Prints expressions, with the parentheses that the dialect or a reader needs. */
final class ExpressionPrinter {
    private static final int OR = 1;
    private static final int AND = 2;
    private static final int NOT = 3;
    private static final int TEST = 4;
    private static final int OPERATION = 5;
    private static final int ATOM = 10;
    private static final Pattern PLAIN_FUNCTION = Pattern.compile("[a-z_][a-z0-9_]*");

    private final PrintedNames names;
    private final Function<Query, String> queries;
    private final Notation notation;

    ExpressionPrinter(PrintedNames names, Function<Query, String> queries, Notation notation) {
        this.notation = notation;
        this.names = names;
        this.queries = queries;
    }

    String print(Expression expression) {
        return printWritten(notation.written(expression));
    }

    private String printWritten(Expression expression) {
        if (expression instanceof Condition condition) {
            return condition(condition);
        }
        if (expression instanceof ColumnRef column) {
            boolean bare = names.hasOneSource() && names.knows(column.source());
            return bare ? notation.name(names.column(column)) : qualified(column);
        }
        if (expression instanceof OutputColumn column) {
            return Integer.toString(column.index() + 1);
        }
        if (expression instanceof Literal literal) {
            return literal.kind() == Literal.Kind.STRING
                    ? Identifiers.quoteText(literal.text())
                    : literal.text().toUpperCase(Locale.ROOT);
        }
        if (expression instanceof Operation operation) {
            int level = level(operation);
            return operand(operation.left(), level) + " " + operation.operator() + " "
                    + operand(operation.right(), level + 1);
        }
        if (expression instanceof FunctionCall call) {
            return function(call.name()) + "(" + list(call.arguments()) + ")";
        }
        if (expression instanceof Aggregate aggregate) {
            return call(
                    aggregate.name(),
                    aggregate.distinct(),
                    aggregate.arguments(),
                    aggregate.orderBy(),
                    aggregate.filter());
        }
        if (expression instanceof WindowCall call) {
            return window(call);
        }
        if (expression instanceof Case choice) {
            return choice(choice);
        }
        if (expression instanceof Cast cast) {
            return "CAST(" + print(cast.operand()) + " AS " + cast.type().sql() + ")";
        }
        if (expression instanceof Row row) {
            return (row.fields().size() < 2 ? "ROW(" : "(") + list(row.fields()) + ")";
        }
        return expression instanceof ScalarSubquery scalar ? subquery(scalar.query()) : opaque((Opaque) expression);
    }

    String qualified(ColumnRef column) {
        return notation.name(names.alias(column.source())) + "." + notation.name(names.column(column));
    }

    String list(List<Expression> expressions) {
        return SqlPrinter.join(expressions, ", ", this::print);
    }

    String atom(Expression expression) {
        return operand(expression, ATOM);
    }

    String when(Case.When branch) {
        return "WHEN " + print(branch.test()) + " THEN " + print(branch.result());
    }

    String sortKey(SortKey key) {
        return print(key.expression()) + direction(key);
    }

    String direction(SortKey key) {
        String nulls = key.nullsFirst() == notation.sortsNullsFirst(key.descending())
                ? ""
                : key.nullsFirst() ? " NULLS FIRST" : " NULLS LAST";
        return (key.descending() ? " DESC" : "") + nulls;
    }

    private String condition(Condition condition) {
        if (condition instanceof Comparison comparison) {
            return value(comparison.left()) + " " + comparison.operator().sql() + " " + value(comparison.right());
        }
        if (condition instanceof And and) {
            return and.operands().isEmpty()
                    ? "TRUE"
                    : SqlPrinter.join(and.operands(), " AND ", each -> operand(each, NOT));
        }
        if (condition instanceof Or or) {
            return or.operands().isEmpty()
                    ? "FALSE"
                    : SqlPrinter.join(or.operands(), " OR ", each -> operand(each, NOT));
        }
        if (condition instanceof Not not) {
            return "NOT " + atom(not.operand());
        }
        if (condition instanceof IsNull test) {
            return value(test.operand()) + (test.negated() ? " IS NOT NULL" : " IS NULL");
        }
        if (condition instanceof Between between) {
            return test(between.operand(), between.negated(), "BETWEEN") + value(between.low()) + " AND "
                    + value(between.high());
        }
        if (condition instanceof InList in) {
            return test(in.operand(), in.negated(), "IN") + "(" + list(in.values()) + ")";
        }
        if (condition instanceof Like like) {
            return test(like.operand(), like.negated(), like.ignoresCase() ? "ILIKE" : "LIKE") + value(like.pattern());
        }
        if (condition instanceof Exists exists) {
            Query query =
                    exists.query() instanceof Select select && select.outputs().isEmpty()
                            ? select.withOutputs(List.of(new Output(Literal.of(1))))
                            : exists.query();
            return (exists.negated() ? "NOT EXISTS " : "EXISTS ") + subquery(query);
        }
        if (condition instanceof InSubquery in) {
            return test(in.operand(), in.negated(), "IN") + subquery(in.query());
        }
        Quantified quantified = (Quantified) condition;
        return value(quantified.operand()) + " " + quantified.operator().sql() + (quantified.all() ? " ALL " : " SOME ")
                + subquery(quantified.query());
    }

    private String test(Expression operand, boolean negated, String word) {
        return value(operand) + (negated ? " NOT " : " ") + word + " ";
    }

    private String subquery(Query query) {
        return "(" + queries.apply(query) + ")";
    }

    private static String function(String name) {
        return PLAIN_FUNCTION.matcher(name).matches() ? name : Identifiers.quote(name);
    }

    private String call(
            String name,
            boolean distinct,
            List<Expression> arguments,
            List<SortKey> orderBy,
            @Nullable Expression filter) {
        return function(name) + (distinct ? "(DISTINCT " : "(")
                + (arguments.isEmpty() && name.equals("count") ? "*" : list(arguments))
                + SqlPrinter.clause(" ORDER BY ", orderBy, this::sortKey) + ")"
                + (filter == null ? "" : " FILTER (WHERE " + print(filter) + ")");
    }

    private String window(WindowCall call) {
        String window = SqlPrinter.clause("PARTITION BY ", call.partitionBy(), this::print)
                + SqlPrinter.clause(" ORDER BY ", call.orderBy(), this::sortKey) + " " + call.frame();
        return call(call.name(), false, call.arguments(), List.of(), call.filter()) + " OVER (" + window.strip() + ")";
    }

    private String choice(Case choice) {
        return "CASE " + (choice.operand() == null ? "" : print(choice.operand()) + " ")
                + SqlPrinter.join(choice.branches(), " ", this::when)
                + (choice.otherwise() == null ? "" : " ELSE " + print(choice.otherwise())) + " END";
    }

    private String opaque(Opaque opaque) {
        StringBuilder sql = new StringBuilder(opaque.fragments().get(0));
        for (int i = 0; i < opaque.operands().size(); i++) {
            String before = opaque.fragments().get(i).stripTrailing();
            String after = opaque.fragments().get(i + 1);
            Expression operand = opaque.operands().get(i);
            boolean delimited = endsInOneOf(before, "([,") && !after.isEmpty() && ")],".indexOf(after.charAt(0)) >= 0;
            // PostgreSQL subscripts a column, and anything else only in parentheses.
            boolean subscripted = after.startsWith("[") && !(operand instanceof ColumnRef);
            sql.append(delimited ? print(operand) : operand(operand, subscripted ? ATOM + 1 : ATOM))
                    .append(after);
        }
        return sql.toString();
    }

    private static boolean endsInOneOf(String text, String characters) {
        return !text.isEmpty() && characters.indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    private String value(Expression expression) {
        return operand(expression, OPERATION);
    }

    private String operand(Expression expression, int least) {
        Expression written = notation.written(expression);
        return level(written) < least ? "(" + printWritten(written) + ")" : printWritten(written);
    }

    private int level(Expression expression) {
        if (expression instanceof Operation operation) {
            return OPERATION + notation.precedence(operation.operator());
        }
        if (expression instanceof Literal literal) {
            return literal.kind() == Literal.Kind.NUMBER && literal.text().startsWith("-") ? ATOM - 1 : ATOM;
        }
        if (expression instanceof Opaque opaque) {
            String first = opaque.fragments().get(0);
            boolean closed = !first.isEmpty()
                    && Character.isLetter(first.charAt(0))
                    && (opaque.operands().isEmpty()
                            || endsInOneOf(
                                    opaque.fragments().get(opaque.operands().size()), ")]"));
            return closed ? ATOM : TEST;
        }
        if (expression instanceof Exists exists) {
            return exists.negated() ? NOT : ATOM;
        }
        if (expression instanceof Not) {
            return NOT;
        }
        return expression instanceof Or
                ? OR
                : expression instanceof And ? AND : expression instanceof Condition ? TEST : ATOM;
    }
}
