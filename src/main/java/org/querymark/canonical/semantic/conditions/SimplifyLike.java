package org.querymark.canonical.semantic.conditions;

import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Comparison;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.schema.SqlType;

/**
 * Reads LIKE without a wildcard as {@code =}, and {@code LIKE '%'} as IS NOT NULL. LIKE sees the padding of a char(n).
 *
 * <pre>{@code
 *     WHERE name LIKE 'Ann' AND email LIKE '%'
 * =>  WHERE name = 'Ann' AND email IS NOT NULL
 * }</pre>
 */
public final class SimplifyLike extends Rule<Like> {
    public SimplifyLike() {
        super(Like.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Like like, Scope scope) {
        String pattern = Constants.text(like.pattern()).orElse(null);
        if (pattern == null || pattern.contains("\\") || !like.operand().type().isString()) {
            return like;
        }
        if (pattern.matches("%+") && scope.nullCountsAsFalse()) {
            return like.negated() ? Literal.FALSE : new IsNull(like.operand(), true);
        }
        if (!like.ignoresCase()
                && like.operand().type().kind() == SqlType.Kind.TEXT
                && !pattern.contains("%")
                && !pattern.contains("_")) {
            Comparison equal = Comparison.equal(like.operand(), Literal.of(pattern));
            return like.negated() ? Conditions.negation(equal) : equal;
        }
        return new Like(like.operand(), Literal.of(pattern.replaceAll("%+", "%")), like.ignoresCase(), like.negated());
    }
}
