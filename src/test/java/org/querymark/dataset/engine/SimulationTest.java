package org.querymark.dataset.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.dataset.Cases;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.schema.TestSchemas;

/** Holds the simulation against PostgreSQL on generated databases. */
class SimulationTest {
    private static final int DATABASES = 30;

    static Stream<String> queries() {
        return Cases.read("simulated.sql").stream().flatMap(block -> block.queries().stream());
    }

    @ParameterizedTest
    @MethodSource("queries")
    void givesWhatPostgresGives(String sql) {
        Installation college = Cases.college();
        GeneratorContext context = Cases.context(college);
        TestedQuery subject = TestedQuery.read(sql, college.schema());
        Simulation simulation = subject.simulation().orElseThrow();
        List<MemoryDatabase> databases = Stream.generate(context.candidates(context.domains(subject), subject)::next)
                .limit(DATABASES)
                .toList();

        List<Outcome> outcomes = college.run(
                sql, databases.stream().map(context.sandbox()::handle).toList());

        assertThat(outcomes).anyMatch(SandboxRunner::hasRows);
        for (int i = 0; i < DATABASES; i++) {
            SimulatedResult simulated = simulation.run(databases.get(i));
            String script = college.scriptOf(databases.get(i).toDataset());
            if (outcomes.get(i) instanceof Outcome.Result result) {
                assertThat(simulated.stop()).as(script).isNull();
                assertThat(simulated.rows().stream()
                                .map(row -> shown(row.stream().map(value -> value.isNull() ? null : value.text()))))
                        .as(script)
                        .containsExactlyInAnyOrderElementsOf(result.rows().values().stream()
                                .map(row -> shown(row.stream()))
                                .toList());
            } else {
                assertThat(simulated.stop()).as(script).matches(SimulationStop.Reason::isError);
            }
        }
    }

    private static List<String> shown(Stream<String> values) {
        return values.map(SimulationTest::shown).toList();
    }

    private static String shown(String value) {
        if (value != null && value.matches("-?\\d+\\.\\d+")) {
            return new BigDecimal(value)
                    .round(new MathContext(9))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return value == null ? "NULL" : value.stripTrailing().replaceFirst("^(t)rue$|^(f)alse$", "$1$2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT md5(name) FROM student",
                "SELECT school, count(*) FROM student GROUP BY ROLLUP (school)",
                "SELECT now()"
            })
    void leavesTheRestToPostgres(String sql) {
        assertThat(TestedQuery.read(sql, TestSchemas.COLLEGE).simulation()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'ab'::text; x || x
            'ab'::text; concat(x, x)
            'aa'::text; replace(x, 'a', x)
            ARRAY[1]; x || x
            ARRAY[1]; ARRAY[x, x]
            ARRAY['a']; x || x::text
            ARRAY['a']; ARRAY[x::text, x::text]
            0.1; x * x
            10.0; x * x
            """)
    void stopsAValueThatGrowsWithoutBound(String start, String step) {
        String sql = "WITH RECURSIVE r(x) AS (SELECT " + start + " FROM student UNION SELECT " + step
                + " FROM r) SELECT 1 FROM r";
        Installation college = Cases.college();
        MemoryDatabase oneStudent =
                MemoryDatabase.of(college.schema(), college.datasetOf("INSERT INTO student VALUES (1, 'Ash')"));

        Simulation simulation =
                TestedQuery.read(sql, college.schema()).simulation().orElseThrow();

        assertThat(simulation.run(oneStudent).stop()).isEqualTo(SimulationStop.Reason.TOO_LONG);
    }

    @Test
    void stopsARecursionThatNeverEnds() {
        Installation college = Cases.college();
        MemoryDatabase ownMentor = MemoryDatabase.of(
                college.schema(),
                college.datasetOf(
                        "INSERT INTO school VALUES ('A', 'Arts'); INSERT INTO teacher VALUES (1, 'Ash', 'A', NULL, 1)"));
        Simulation simulation = TestedQuery.read(
                        "WITH RECURSIVE up(id) AS (SELECT id FROM teacher UNION ALL SELECT mentor FROM teacher JOIN up USING (id)) SELECT id FROM up",
                        college.schema())
                .simulation()
                .orElseThrow();

        assertThat(simulation.run(ownMentor).stop()).isEqualTo(SimulationStop.Reason.TOO_LONG);
    }
}
