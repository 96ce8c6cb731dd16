package org.querymark.edit;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.ProofOptions;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.edit.search.Fixer;
import org.querymark.parse.AnswerText;
import org.querymark.parse.ParsedQuery;
import org.querymark.parse.QueryParser;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Expectation;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.TestSchemas;

/** Fixes answers over the college schema, and tests the edits on seeded random databases on PostgreSQL. */
final class College {
    private static final int DATABASES = 30;

    /** Apart, so that a test that runs nothing does not wait for PostgreSQL. */
    private static final class Data {
        static final Installation INSTALLATION = TestSandbox.install(TestSchemas.COLLEGE_DDL);
        static final List<Database> SAMPLES = IntStream.range(0, DATABASES)
                .mapToObj(seed -> INSTALLATION.database(INSTALLATION.datasetOf(rows(new Random(seed)))))
                .toList();
    }

    static final Canonicalizer CANONICALIZER = new Canonicalizer(TestSchemas.COLLEGE, ProofOptions.DEFAULT);

    private College() {}

    static ParsedQuery parse(String sql) {
        return QueryParser.parse(sql, TestSchemas.COLLEGE);
    }

    static Fixer fixer(Weights weights, String... models) {
        return new Fixer(TestSchemas.COLLEGE, CANONICALIZER, weights, List.of(models), List::of);
    }

    static Fix fix(Fixer fixer, String answer, FixTest test, SearchMode mode) {
        return fixer.fix(
                parse(answer), test, mode, Fixer.budget(AnswerText.of(answer), mode), Double.POSITIVE_INFINITY);
    }

    static Fix fix(String model, String answer) {
        return fix(fixer(Weights.EVEN, model), answer, new Tests(model), SearchMode.GREEDY);
    }

    /** The stages of the test take more and more of the databases. */
    static class Tests implements FixTest {
        private static final int STEPS_FOR_A_DRAFT = 300;

        private final List<String> models;
        int drafts;

        Tests(String... models) {
            this.models = List.of(models);
        }

        @Override
        public boolean refutes(Query query) {
            drafts++;
            return !agreesOn(SqlPrinter.print(query), 2);
        }

        @Override
        public boolean agrees(Query query) {
            return agreesOn(SqlPrinter.print(query), DATABASES / 3);
        }

        @Override
        public boolean confirms(String sql) {
            return agreesOn(sql, DATABASES);
        }

        @Override
        public long steps() {
            return (long) drafts * STEPS_FOR_A_DRAFT;
        }

        private boolean agreesOn(String sql, int databases) {
            return models.stream().anyMatch(model -> agree(model, sql, Data.SAMPLES.subList(0, databases)));
        }
    }

    static boolean agree(String model, String answer) {
        return agree(model, answer, Data.SAMPLES);
    }

    private static boolean agree(String model, String answer, List<Database> databases) {
        String sql = AnswerText.of(answer).sql();
        List<Outcome> outcomes = Data.INSTALLATION.run(sql, databases);
        return IntStream.range(0, databases.size()).allMatch(i -> {
            Expectation expected = databases.get(i).expect(model);
            return !expected.isEvidence()
                    || expected.difference(sql, outcomes.get(i), false).isEmpty();
        });
    }

    /** Few values, so that rows match, tie and repeat; and NULL wherever it is allowed. */
    private static String rows(Random random) {
        StringBuilder script = new StringBuilder();
        for (String code : List.of("'ART'", "'LAW'", "'MED'")) {
            insert(script, "school", code, pick(random, "'Old'", "'New'"), pick(random, "NULL", "100", "200", "300"));
        }
        int teachers = 2 + random.nextInt(3);
        for (int id = 1; id <= teachers; id++) {
            insert(
                    script,
                    "teacher",
                    "" + id,
                    name(random),
                    pick(random, "'ART'", "'LAW'"),
                    pick(random, "NULL", "40", "50", "50", "60"),
                    pick(random, "NULL", "1"),
                    "NULL");
        }
        int students = 3 + random.nextInt(4);
        for (int id = 1; id <= students; id++) {
            insert(
                    script,
                    "student",
                    "" + id,
                    name(random),
                    pick(random, "NULL", "'ART'", "'LAW'", "'MED'"),
                    pick(random, "NULL", "10", "20", "30", "30", "31", "40"),
                    pick(random, "NULL", "'" + id + "@x'"));
        }
        for (int course = 1; course <= 3; course++) {
            insert(
                    script,
                    "course",
                    "" + course,
                    pick(random, "'Logic'", "'Latin'"),
                    pick(random, "NULL", "1", "2"),
                    pick(random, "3", "5", "6"));
            for (int id = 1; id <= students; id++) {
                for (int year = 2020; year <= 2022; year++) {
                    if (random.nextInt(6) == 0) {
                        insert(
                                script,
                                "enrolment",
                                "" + id,
                                "" + course,
                                "" + year,
                                pick(random, "NULL", "'A'", "'B'", "'F'"));
                    }
                }
            }
        }
        return script.toString();
    }

    private static String name(Random random) {
        return pick(random, "'Ash'", "'Bo'", "'Cy'");
    }

    private static String pick(Random random, String... values) {
        return values[random.nextInt(values.length)];
    }

    private static void insert(StringBuilder script, String table, String... values) {
        script.append("INSERT INTO " + table + " VALUES (" + String.join(", ", values) + ");\n");
    }
}
