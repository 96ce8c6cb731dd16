package org.querymark.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.querymark.edit.Weights;
import org.querymark.grading.Assignment;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Grader;
import org.querymark.grading.Question;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;

/** The assignments that the tests of statements share. They stay open until the JVM ends. */
final class Shop {
    private static final String TABLES = """
            CREATE TABLE customer (id COUNTER PRIMARY KEY, name text NOT NULL, city text, points integer NOT NULL DEFAULT 0);
            CREATE TABLE product (code text PRIMARY KEY, price numeric(8,2) NOT NULL CHECK (price >= 0), stock integer NOT NULL);
            CREATE TABLE purchase (id COUNTER PRIMARY KEY, customer integer REFERENCES customer ON DELETE CASCADE,
                                   product text NOT NULL REFERENCES product, made timestamp DEFAULT current_timestamp);
            CREATE TABLE mailing (name text, city text);""";
    private static final String ROWS = """
            INSERT INTO customer (name, city, points) VALUES ('Ann', 'Oslo', 120), ('Bo', 'Rome', 40), ('Cy', NULL, 0);
            INSERT INTO product VALUES ('pen', 2.5, 10), ('ink', 30, 0), ('desk', 200, 3);
            INSERT INTO purchase (customer, product, made) VALUES (1, 'pen', '2024-03-01 10:00:00'), (2, 'ink', '2024-04-02 11:00:00');""";

    private static final Map<Dialect, AssignmentGrader> OPEN = new ConcurrentHashMap<>();

    private Shop() {}

    static AssignmentGrader in(Dialect dialect) {
        String tables = TABLES.replace("COUNTER", dialect == Dialect.SQLITE ? "integer" : "serial");
        return OPEN.computeIfAbsent(dialect, unused -> open(tables, ROWS, dialect));
    }

    static AssignmentGrader open(String tables, String rows, Dialect dialect) {
        return new Grader(TestSandbox.get())
                .open(new Assignment("Shop", tables, rows, Assumptions.NONE, Weights.EVEN, null, List.of())
                        .withDialect(dialect));
    }

    static Question asking(String... models) {
        return new Question("1", "Do it.", BigDecimal.TEN, List.of(models));
    }
}
