package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.querymark.dataset.rows.Datum;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.Source;
import org.querymark.schema.SqlType;

/** Simulates FROM and WHERE by nested loops, testing each condition as soon as its columns are there. */
final class JoinPlan {
    /** Moves the cursors to each joined row in turn, and runs the body there. */
    interface Loop {
        void each(Execution run, Runnable body);
    }

    private final QueryCompiler queries;
    private final ScalarCompiler scalars;

    JoinPlan(QueryCompiler queries) {
        this.queries = queries;
        this.scalars = new ScalarCompiler(queries, null);
    }

    Loop inner(List<Relation> inputs, List<Expression> conditions) {
        List<Loop> loops = new ArrayList<>(inputs.size());
        List<List<Execution.Scalar>> tests = new ArrayList<>(inputs.size() + 1);
        tests.add(new ArrayList<>());
        for (Relation input : inputs) {
            loops.add(loop(input));
            tests.add(new ArrayList<>());
        }
        for (Expression condition : conditions) {
            place(condition, inputs, tests);
        }
        return (run, body) -> descend(run, loops, tests, 0, body);
    }

    private void place(Expression condition, List<Relation> inputs, List<List<Execution.Scalar>> tests) {
        if (condition instanceof And and) {
            and.operands().forEach(operand -> place(operand, inputs, tests));
            return;
        }
        Scope.Mark start = queries.scope().mark();
        Execution.Scalar test = scalars.compile(condition, SqlType.BOOLEAN);
        List<ColumnRef> read = inputs.size() < 2 ? List.of() : queries.scope().freeSince(start);
        int needed = inputs.size();
        while (needed > 1 && !holdsAny(inputs.get(needed - 1), read)) {
            needed--;
        }
        tests.get(needed).add(test);
    }

    private static boolean holdsAny(Relation input, List<ColumnRef> columns) {
        for (Source source : input.sources()) {
            for (ColumnRef column : columns) {
                if (column.source() == source.id()) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void descend(
            Execution run, List<Loop> loops, List<List<Execution.Scalar>> tests, int depth, Runnable body) {
        if (!run.holds(tests.get(depth))) {
            return;
        }
        if (depth == loops.size()) {
            body.run();
        } else {
            loops.get(depth).each(run, () -> descend(run, loops, tests, depth + 1, body));
        }
    }

    private Loop loop(Relation relation) {
        if (relation instanceof InnerJoin join) {
            return inner(join.inputs(), join.on());
        }
        if (relation instanceof OuterJoin join) {
            return outer(join);
        }
        int cursor = queries.scope().cursor(((Source) relation).id());
        Execution.Producer producer = queries.source((Source) relation);
        return (run, body) -> {
            for (List<Datum> row : producer.rows(run)) {
                run.step();
                run.current.set(cursor, row);
                body.run();
            }
        };
    }

    private Loop outer(OuterJoin join) {
        Loop left = loop(join.left());
        Loop right = loop(join.right());
        List<Execution.Scalar> on = scalars.compile(join.on());
        if (join.kind() == OuterJoin.Kind.RIGHT) {
            return preserving(right, left, join.left(), on, true);
        }
        Loop leftJoin = preserving(left, right, join.right(), on, true);
        if (join.kind() == OuterJoin.Kind.LEFT) {
            return leftJoin;
        }
        Loop rest = preserving(right, left, join.left(), on, false);
        return (run, body) -> {
            leftJoin.each(run, body);
            rest.each(run, body);
        };
    }

    private Loop preserving(Loop kept, Loop other, Relation padded, List<Execution.Scalar> on, boolean givesMatches) {
        Map<Integer, List<Datum>> padding = new HashMap<>();
        padded.sources()
                .forEach(source -> padding.put(
                        queries.scope().cursor(source.id()),
                        Collections.nCopies(source.columnTypes().size(), Datum.NULL)));
        int probe = queries.slot();
        return (run, body) -> kept.each(run, () -> {
            int[] matches = {0};
            other.each(run, () -> {
                if (run.holds(on)) {
                    matches[0]++;
                    if (givesMatches) {
                        body.run();
                    }
                }
            });
            run.observe(probe, Math.min(matches[0], 2));
            if (matches[0] == 0) {
                padding.forEach(run.current::set);
                body.run();
            }
        });
    }
}
