package org.querymark.canonical.semantic.sets;

import java.util.ArrayList;
import java.util.List;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/**
 * Spells out the conversions of a set operation that lose nothing, so that its branches have the same types.
 *
 * <pre>{@code
 *     SELECT id FROM student UNION SELECT salary FROM teacher
 * =>  SELECT id::numeric FROM student UNION SELECT salary FROM teacher
 * }</pre>
 */
public final class TypeBranches extends Rule<SetOperation> {
    public TypeBranches() {
        super(SetOperation.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(SetOperation operation, Scope scope) {
        // Longer operations are made only of branches that agree.
        if (operation.branches().size() > 2 || Types.agree(operation.branches())) {
            return operation;
        }
        List<SqlType> types = operation.columnTypes();
        List<Query> typed = Lists.map(operation.branches(), branch -> typed(branch, types, scope));
        return Types.agree(typed) ? operation.withBranches(typed) : operation;
    }

    private static Query typed(Query branch, List<SqlType> types, Scope scope) {
        Select select =
                branch instanceof Select own && !own.distinct() && own.orderBy().isEmpty()
                        ? own
                        : Selects.wrapping(branch, scope.ids());
        List<Output> outputs = new ArrayList<>();
        for (Output output : select.outputs()) {
            Expression value = output.expression();
            SqlType type = types.get(outputs.size());
            boolean converts = !Types.alike(value.type(), type)
                    && (Types.isUntyped(value) || Types.compareExactly(value.type(), type));
            outputs.add(converts ? new Output(new Cast(value, type.unsized()), output.name()) : output);
        }
        return outputs.equals(select.outputs()) ? branch : select.withOutputs(outputs);
    }
}
