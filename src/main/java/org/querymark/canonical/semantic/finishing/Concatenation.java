package org.querymark.canonical.semantic.finishing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Types;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.schema.SqlType;
import org.querymark.schema.SqlType.Kind;
import org.querymark.support.Lists;

/** Works a text out as far as it goes, given just which columns are NULL. */
final class Concatenation {
    private static final List<String> JOINING = List.of("coalesce", "concat", "concat_ws");

    private final Set<ColumnRef> nulls;
    private boolean undecided;

    Concatenation(Set<ColumnRef> nulls) {
        this.nulls = nulls;
    }

    static boolean isMadeOfParts(Expression text) {
        boolean joins =
                (text instanceof Operation operation && operation.operator().equals("||"))
                        || (text instanceof FunctionCall call && JOINING.contains(call.name()))
                        || (text instanceof Case choice && choice.operand() == null);
        return joins && text.type().kind() == Kind.TEXT;
    }

    /** NULL, or the parts joined by {@code ||}; none if more than NULLs decide between them. */
    Optional<Expression> of(Expression text) {
        Optional<List<Expression>> parts = parts(text);
        return undecided
                ? Optional.empty()
                : Optional.of(parts.map(Concatenation::joined).orElse(Literal.NULL));
    }

    private static Expression joined(List<Expression> parts) {
        List<Expression> merged = new ArrayList<>();
        for (Expression part : parts) {
            int last = merged.size() - 1;
            if (part instanceof Literal next && last >= 0 && merged.get(last) instanceof Literal previous) {
                merged.set(last, Literal.of(previous.text() + next.text()));
            } else if (!part.equals(Literal.of(""))) {
                merged.add(part);
            }
        }
        return merged.stream()
                .reduce((left, right) -> new Operation("||", left, right))
                .orElse(Literal.of(""));
    }

    /** None stands for NULL. */
    private Optional<List<Expression>> parts(Expression text) {
        if (!isMadeOfParts(text)) {
            Expression bare = text instanceof Cast cast && cast.type().equals(SqlType.TEXT) ? cast.operand() : text;
            if (isMadeOfParts(bare)) {
                return parts(bare);
            }
            return isNull(bare)
                    ? Optional.empty()
                    : Optional.of(List.of(Types.isUntyped(bare) ? bare : new Cast(bare, SqlType.TEXT)));
        } else if (text instanceof Operation both) {
            return parts(both.left()).flatMap(left -> parts(both.right()).map(right -> Lists.concat(left, right)));
        } else if (text instanceof Case choice) {
            Expression otherwise = Objects.requireNonNullElse(choice.otherwise(), Literal.NULL);
            return parts(choice.branches().stream()
                    .filter(branch -> holds(branch.test()))
                    .findFirst()
                    .map(Case.When::result)
                    .orElse(otherwise));
        }
        FunctionCall call = (FunctionCall) text;
        return call.name().equals("coalesce")
                ? call.arguments().stream()
                        .flatMap(argument -> parts(argument).stream())
                        .findFirst()
                : concatenated(call);
    }

    /** CONCAT skips NULLs. It prints other types in ways that a cast does not: a char(n) keeps its padding. */
    private Optional<List<Expression>> concatenated(FunctionCall call) {
        undecided |= call.arguments().isEmpty()
                || !call.arguments().stream()
                        .allMatch(each -> List.of(Kind.TEXT, Kind.INTEGER, Kind.UNTYPED)
                                .contains(each.type().kind()));
        int first = call.name().equals("concat_ws") && !undecided ? 1 : 0;
        List<List<Expression>> present = call.arguments().stream()
                .skip(first)
                .flatMap(argument -> parts(argument).stream())
                .toList();
        Optional<List<Expression>> separator =
                first == 0 ? Optional.of(List.of()) : parts(call.arguments().get(0));
        return separator.map(between -> present.stream()
                .reduce((left, right) -> Lists.concat(Lists.concat(left, between), right))
                .orElse(List.of()));
    }

    private boolean holds(Expression test) {
        if (test instanceof And and) {
            return and.operands().stream().allMatch(this::holds);
        } else if (test instanceof Or or) {
            return or.operands().stream().anyMatch(this::holds);
        } else if (test instanceof IsNull isNull) {
            return parts(isNull.operand()).isPresent() == isNull.negated();
        }
        undecided = true;
        return false;
    }

    private boolean isNull(Expression value) {
        if (value instanceof ColumnRef || value instanceof Literal) {
            return value.equals(Literal.NULL) || nulls.contains(value);
        }
        List<Expression> operands = Conditions.strictOperands(value);
        undecided |= operands.isEmpty();
        return operands.stream().anyMatch(this::isNull);
    }
}
