package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Rows;
import org.querymark.schema.TableName;
import org.querymark.statement.Observation;
import org.querymark.statement.StatementEvidence;
import org.querymark.statement.TableChange;
import org.querymark.statement.run.TableListing;

/**
 * A way in which the catalog tells an answer's tables from a model answer's. It need not be a mistake.
 *
 * @param wanted the model answer's parts that the answer lacks
 * @param given the answer's parts that stand in their place
 * @param trials any of them may show it
 * @param proof whether it is sure to do no harm; asked only if nothing shows it
 */
record Mismatch(
        MistakeKind kind,
        Aspect aspect,
        TableName table,
        List<Part> wanted,
        List<Part> given,
        Supplier<List<Trial>> trials,
        Weight weight,
        BooleanSupplier proof) {
    /**
     * A part of a table, as the catalog has it.
     *
     * @param name that of a constraint, by which it can be dropped; else empty
     */
    record Part(List<String> columns, String sql, String name) {
        static List<Part> of(String column, String sql) {
            return List.of(new Part(List.of(column), sql, ""));
        }
    }

    /** What it comes to if no trial shows it. */
    enum Weight {
        /** The catalog is evidence enough. */
        MISTAKE,
        /** The answer passes, and is not proved without a {@link Mismatch#proof}. */
        DOUBT,
        /** Like a doubt, but a trial that both take alike is a proof. */
        SETTLED_BY_TRIAL
    }

    static Mismatch certain(MistakeKind kind, Aspect aspect, TableName table, List<Part> wanted, List<Part> given) {
        return new Mismatch(kind, aspect, table, wanted, given, List::of, Weight.MISTAKE, () -> false);
    }

    static Mismatch doubtful(
            MistakeKind kind,
            Aspect aspect,
            TableName table,
            List<Part> wanted,
            List<Part> given,
            Supplier<List<Trial>> trials) {
        return new Mismatch(kind, aspect, table, wanted, given, trials, Weight.DOUBT, () -> false);
    }

    Mismatch weighing(Weight other) {
        return new Mismatch(kind, aspect, table, wanted, given, trials, other, proof);
    }

    Mismatch provedBy(BooleanSupplier other) {
        return new Mismatch(kind, aspect, table, wanted, given, trials, weight, other);
    }

    /** The model answer's columns, if it has any part here; else the answer's. */
    List<String> columns() {
        return (wanted.isEmpty() ? given : wanted)
                .stream().flatMap(part -> part.columns().stream()).distinct().toList();
    }

    Mistake mistake() {
        return new Mistake(kind, table.name() + (columns().isEmpty() ? "" : "." + String.join(", ", columns())));
    }

    /** The parts side by side. */
    StatementEvidence listing() {
        Rows expected = rows(wanted);
        Rows actual = rows(given);
        String reading = switch (aspect) {
            case TABLE -> "SELECT * FROM " + table.sql() + ";";
            case COLUMN -> "SELECT " + table.sql() + "." + TableListing.list(columns()) + " FROM " + table.sql() + ";";
            default -> "";
        };
        return new StatementEvidence(
                Dataset.EMPTY,
                new Observation(Observation.Kind.DEFINITION, table, null, reading),
                new Difference(
                        Difference.Kind.ROWS,
                        expected,
                        actual,
                        null,
                        TableChange.notIn(expected, actual),
                        TableChange.notIn(actual, expected)));
    }

    /** Of a column that one side lacks, the name says enough. */
    private Rows rows(List<Part> parts) {
        List<List<@Nullable String>> values = new ArrayList<>();
        parts.forEach(part -> values.add(Collections.singletonList(
                switch (aspect) {
                    case COLUMN -> "column " + TableListing.list(part.columns());
                    case TYPE -> TableListing.list(part.columns()) + " " + part.sql();
                    default -> part.sql();
                })));
        return new Rows(List.of("definition"), values);
    }
}
