package org.querymark.canonical.semantic.conditions;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.schema.SqlType;

/**
 * Reads the other ways to test how a text starts or ends, or what it holds, as LIKE.
 *
 * <pre>{@code
 *     left(name, 2) = 'Mc'
 * =>  name LIKE 'Mc%'
 * }</pre>
 *
 * Each is NULL just where the text is. A char(n) is left alone, since LIKE sees its padding and a function does not.
 */
public final class TextTestAsLike extends Rule<Expression> {
    private static final Pattern PLAIN_REGEX = Pattern.compile("(\\^)?([A-Za-z0-9 ,@-]+)(\\$|\\.\\*)?");

    public TextTestAsLike() {
        super(Expression.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Expression test, Scope scope) {
        Optional<Like> like = Optional.empty();
        if (test instanceof Comparison comparison) {
            like = compared(comparison.left() instanceof Literal ? comparison.flipped() : comparison);
        } else if (test instanceof FunctionCall call
                && call.name().equals("starts_with")
                && call.arguments().size() == 2) {
            like = plain(call.arguments().get(1))
                    .map(start -> like(call.arguments().get(0), start + "%", false));
        } else if (test instanceof Operation match
                && (match.operator().equals("~") || match.operator().equals("!~"))) {
            like = Constants.text(match.right())
                    .map(PLAIN_REGEX::matcher)
                    .filter(Matcher::matches)
                    .map(regex -> like(
                            match.left(),
                            (regex.group(1) == null ? "%" : "")
                                    + regex.group(2)
                                    + ("$".equals(regex.group(3)) ? "" : "%"),
                            match.operator().equals("!~")));
        } else if (test instanceof Opaque similar && Hazards.isPlainSimilarTo(similar)) {
            like = Constants.text(similar.operands().get(1))
                    .map(pattern -> like(
                            similar.operands().get(0),
                            pattern,
                            Hazards.syntax(similar).contains("not")));
        }
        return like.filter(each -> each.operand().type().kind() == SqlType.Kind.TEXT)
                .map(Node.class::cast)
                .orElse(test);
    }

    private static Optional<Like> compared(Comparison comparison) {
        if (!(comparison.left() instanceof FunctionCall call)
                || call.arguments().size() < 2
                || Conditions.isNullSafe(comparison)) {
            return Optional.empty();
        }
        Expression text = call.arguments().get(0);
        List<Expression> bounds = call.arguments().subList(1, call.arguments().size());
        if (call.name().equals("strpos")) {
            return plain(bounds.get(0)).flatMap(part -> byPosition(comparison, text, part));
        }
        boolean negated = comparison.operator() == Comparison.Operator.NOT_EQUAL;
        return plain(comparison.right())
                .filter(unused -> negated || Conditions.equates(comparison))
                .flatMap(part -> {
                    Literal length = Literal.of(part.codePoints().count());
                    String pattern = switch (call.name()) {
                        case "left" -> bounds.equals(List.of(length)) ? part + "%" : null;
                        case "right" -> bounds.equals(List.of(length)) ? "%" + part : null;
                        case "substr", "substring" -> bounds.equals(List.of(Literal.of(1), length)) ? part + "%" : null;
                        default -> null;
                    };
                    return Optional.ofNullable(pattern).map(each -> like(text, each, negated));
                });
    }

    /** The position is 0 if the part is missing, and 1 if the text starts with it. */
    private static Optional<Like> byPosition(Comparison test, Expression text, String part) {
        String bound =
                test.right() instanceof Literal number && number.kind() == Literal.Kind.NUMBER ? number.text() : "";
        return Optional.ofNullable(
                switch (test.operator().sql() + bound) {
                    case "=1" -> like(text, part + "%", false);
                    case "<>1" -> like(text, part + "%", true);
                    case ">0", ">=1", "<>0" -> like(text, "%" + part + "%", false);
                    case "=0", "<1", "<=0" -> like(text, "%" + part + "%", true);
                    default -> null;
                });
    }

    /** A constant text in which LIKE would find no wildcard. */
    private static Optional<String> plain(Expression constant) {
        return Constants.text(constant).filter(text -> text.matches("[^%_\\\\]+"));
    }

    private static Like like(Expression text, String pattern, boolean negated) {
        return new Like(text, Literal.of(pattern), false, negated);
    }
}
