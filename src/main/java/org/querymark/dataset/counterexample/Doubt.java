package org.querymark.dataset.counterexample;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;

/**
 * Signs that an answer is wrong though a search found no difference. The measure only orders answers for review; it is
 * no probability, and moves no mark.
 *
 * @param unsharedConstants how many constants stand in only one of the two queries
 * @param unsharedTables how many tables only one of them reads
 * @param untestedConditions the share of the answer's conditions that had the same outcome on every database
 * @param databasesWithRows on how many of the databases the model answer gave rows
 * @param simulated whether both could run in memory, which tries many more databases
 * @param complete whether no part of the search failed or ran out of its budget
 */
record Doubt(
        int unsharedConstants,
        int unsharedTables,
        double untestedConditions,
        int databasesWithRows,
        boolean simulated,
        boolean complete) {
    /** They stand in EXISTS, counts and ranks as a matter of style. */
    private static final Set<String> IDIOMS = Set.of("0", "1");

    /** From 0 to 1. Each sign takes a share of the trust that the others leave. */
    double measure() {
        double trust = Math.pow(0.8, Math.min(unsharedConstants, 4))
                * Math.pow(0.85, Math.min(unsharedTables, 2))
                * (1 - 0.6 * untestedConditions)
                * (1 - 0.8 / (1 + databasesWithRows / 3.0))
                * (simulated ? 1 : 0.85)
                * (complete ? 1 : 0.7);
        return 1 - trust;
    }

    static int unsharedConstants(TestedQuery one, TestedQuery other, Schema schema) {
        return unshared(constants(one, schema), constants(other, schema));
    }

    static int unsharedTables(TestedQuery one, TestedQuery other, Schema schema) {
        return unshared(tables(one, schema), tables(other, schema));
    }

    private static Set<String> constants(TestedQuery query, Schema schema) {
        return Syntax.of(schema).tokens(query.sql()).stream()
                .filter(token -> token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.NUMBER)
                .map(token -> Conversions.read(token.value(), SqlType.NUMERIC)
                        .map(Datum::text)
                        .orElse(token.value()))
                .filter(text -> !IDIOMS.contains(text))
                .collect(Collectors.toSet());
    }

    private static Set<Integer> tables(TestedQuery query, Schema schema) {
        return Set.copyOf(new Vocabulary(schema, List.of(query.sql())).tables());
    }

    private static <T> int unshared(Set<T> one, Set<T> other) {
        return one.size()
                + other.size()
                - 2 * (int) one.stream().filter(other::contains).count();
    }
}
