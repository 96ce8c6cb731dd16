package org.querymark.grading;

import java.util.List;
import java.util.function.UnaryOperator;
import org.querymark.edit.Oracle;
import org.querymark.edit.search.FixTest;
import org.querymark.query.Query;

/** Lets a program that was written against {@link Oracle} watch the search's tests, or stand in for them. */
@SuppressWarnings("deprecation")
final class OracleAdapter {
    private OracleAdapter() {}

    static FixTest watched(FixTest test, UnaryOperator<Oracle> watch) {
        Oracle oracle = watch.apply(asOracle(test));
        return new FixTest() {
            @Override
            public boolean refutes(Query query) {
                return oracle.refutes(query);
            }

            @Override
            public boolean agrees(Query query) {
                return oracle.agrees(query);
            }

            @Override
            public boolean confirms(String sql) {
                return oracle.confirms(sql);
            }

            @Override
            public double distance(Query query, double limit) {
                return oracle.discrepancy(query, limit);
            }

            @Override
            public long steps() {
                return oracle.work();
            }

            @Override
            public boolean mayExcuse(Query query) {
                return test.mayExcuse(query);
            }

            @Override
            public List<Excuse> edgeCases(String sql) {
                return test.edgeCases(sql);
            }

            @Override
            public boolean isMostlyRight(String sql) {
                return test.isMostlyRight(sql);
            }

            @Override
            public boolean isRightOnSample(String sql) {
                return test.isRightOnSample(sql);
            }

            @Override
            public boolean sameResults(Query one, Query other) {
                return test.sameResults(one, other);
            }
        };
    }

    private static Oracle asOracle(FixTest test) {
        return new Oracle() {
            @Override
            public boolean refutes(Query query) {
                return test.refutes(query);
            }

            @Override
            public boolean agrees(Query query) {
                return test.agrees(query);
            }

            @Override
            public boolean confirms(String sql) {
                return test.confirms(sql);
            }

            @Override
            public double discrepancy(Query query, double limit) {
                return test.distance(query, limit);
            }

            @Override
            public long work() {
                return test.steps();
            }
        };
    }
}
