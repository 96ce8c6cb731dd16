package org.querymark.repair.text;

import java.util.ArrayList;
import java.util.List;
import org.querymark.parse.Token;

/** Finds the extent of operands, conditions and aggregates among tokens that need not parse. */
public final class Expressions {
    private static final String[] COMPARISONS = {"=", "<>", "!=", "<", "<=", ">", ">=", "==", "like", "ilike"};
    private static final String[] ARITHMETIC = {"+", "-", "*", "/", "%", "||"};
    private static final String[] BOUNDARIES =
            "or , ; select on when then else end union intersect except join inner natural cross full".split(" ");
    private static final String[] AGGREGATES =
            "count sum avg min max string_agg array_agg bool_and bool_or every stddev variance".split(" ");

    private final Tokens tokens;

    public Expressions(Tokens tokens) {
        this.tokens = tokens;
    }

    public boolean isComparison(int index) {
        return tokens.is(index, COMPARISONS);
    }

    /** Whether the token makes a condition of the operand before it. */
    public boolean isTest(int index) {
        return isComparison(index) || tokens.is(index, "is", "in", "between", "exists", "~");
    }

    /** The operator of a test that follows its left side and starts here, with any NOT; empty if there is none. */
    public Range testAt(int index) {
        int word = tokens.is(index, "not") ? index + 1 : index;
        return new Range(index, isTest(word) && !tokens.is(word, "exists") ? word + 1 : index);
    }

    public boolean startsOperand(int index) {
        return tokens.isName(index)
                || tokens.isConstant(index)
                || tokens.is(index, "(", "null", "true", "false", "case", "cast");
    }

    public boolean endsOperand(int index) {
        return tokens.isName(index)
                || tokens.isConstant(index)
                || tokens.is(index, ")", "null", "true", "false", "end");
    }

    /** The name that starts here, with all its dots. */
    public Range name(int from) {
        int to = from + 1;
        while (tokens.is(to, ".")
                && (tokens.is(to + 1, Token.Kind.WORD) || tokens.isName(to + 1) || tokens.is(to + 1, "*"))) {
            to += 2;
        }
        return new Range(from, to);
    }

    /** Whether the range is a name with or without dots, and nothing else. */
    public boolean isReference(Range range) {
        return tokens.isName(range.from()) && name(range.from()).equals(range);
    }

    /** The operand that starts here, with any arithmetic. */
    public Range operandFrom(int from) {
        int to = endOfTerm(from);
        while (tokens.is(to, "::") || (tokens.is(to, ARITHMETIC) && startsOperand(to + 1))) {
            to = endOfTerm(to + 1);
        }
        return new Range(from, Math.min(to, tokens.size()));
    }

    private int endOfTerm(int from) {
        if (tokens.is(from, "(")) {
            return tokens.skip(from);
        }
        int to = name(tokens.is(from, "-") ? from + 1 : from).to();
        return tokens.is(to, "(") ? tokens.skip(to) : to;
    }

    /** The operand that ends just before this token, with any arithmetic. */
    public Range operandBefore(int to) {
        int from = startOfTerm(to - 1);
        while ((tokens.is(from - 1, "::") || tokens.is(from - 1, ARITHMETIC)) && endsOperand(from - 2)) {
            from = startOfTerm(from - 2);
        }
        return new Range(Math.max(from, 0), to);
    }

    private int startOfTerm(int last) {
        int from = last;
        if (tokens.is(last, ")") && tokens.partner(last) >= 0) {
            from = tokens.partner(last);
            return tokens.isName(from - 1) && !tokens.is(from - 1, "by", "between") ? from - 1 : from;
        }
        while (tokens.is(from - 1, ".")) {
            from -= 2;
        }
        return from;
    }

    /** The condition or list item around this token: up to the nearest AND, OR, comma, clause or open bracket. */
    public Range partAround(int index) {
        int from = index;
        while (from > tokens.opener(index) + 1 && !bounds(from - 1)) {
            from = tokens.partner(from - 1) >= 0 ? Math.min(from - 1, tokens.partner(from - 1)) : from - 1;
        }
        int to = tokens.find(new Range(index, tokens.size()), i -> bounds(i) || tokens.is(i, ")"));
        return new Range(from, to);
    }

    /** The condition or list item that holds the token before this one, with the whole of a bracket that ends there. */
    public Range partBefore(int index) {
        return partAround(
                tokens.is(index - 1, ")") && tokens.partner(index - 1) >= 0 ? tokens.partner(index - 1) : index - 1);
    }

    private boolean bounds(int index) {
        if (tokens.is(index, "and")) {
            return !tokens.is(operandBefore(index).from() - 1, "between");
        }
        return tokens.is(index, BOUNDARIES)
                || tokens.is(index, "by")
                || (tokens.is(index, "left", "right") && !tokens.is(index + 1, "("))
                || Clause.Kind.at(tokens, index) != null;
    }

    /** Whether a condition, rather than a mere value, starts here. */
    public boolean startsCondition(int index) {
        int first = index;
        while (tokens.is(first, "(", "not", "!") && !tokens.opensQuery(first)) {
            first++;
        }
        int after = operandFrom(first).to();
        return tokens.is(first, "exists") || (startsOperand(first) && (isTest(after) || tokens.is(after, "not")));
    }

    public boolean isAggregate(int index) {
        return tokens.is(index, AGGREGATES) && tokens.is(index + 1, "(") && !tokens.is(tokens.skip(index + 1), "over");
    }

    /** The outermost aggregates of the range, leaving out those of its subqueries. */
    public List<Range> aggregates(Range range) {
        List<Range> found = new ArrayList<>();
        for (int i = range.from(); i < range.to(); ) {
            if (isAggregate(i)) {
                found.add(new Range(i, tokens.skip(i + 1)));
                i = tokens.skip(i + 1);
            } else {
                i = tokens.opensQuery(i) ? tokens.skip(i) : i + 1;
            }
        }
        return found;
    }

    /** The names in the range that are no functions and stand outside aggregates and subqueries. */
    public List<Range> plainNames(Range range) {
        List<Range> found = new ArrayList<>();
        for (int i = range.from(); i < range.to(); ) {
            if (isAggregate(i) || tokens.opensQuery(i)) {
                i = tokens.skip(isAggregate(i) ? i + 1 : i);
            } else if (tokens.isName(i) && !tokens.is(i - 1, "::", "as") && !tokens.is(name(i).to(), "(")) {
                found.add(name(i));
                i = name(i).to();
            } else {
                i++;
            }
        }
        return found;
    }
}
