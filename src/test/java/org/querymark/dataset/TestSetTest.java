package org.querymark.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.dataset.mutant.Mutants;
import org.querymark.dataset.solver.BoundedSolver;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;
import org.querymark.schema.Schema;

class TestSetTest {
    private static final String ON_A_BOUND =
            "SELECT school FROM teacher GROUP BY school HAVING sum(salary * 3 + id * 7) > 12345.67";

    private static TestSet generate(String... models) {
        return Cases.question(Cases.college(), models).generate();
    }

    private static List<Mutant> mutants(String model) {
        Schema schema = Cases.college().schema();
        return Mutants.of(TestedQuery.read(model, schema), schema).stream()
                .map(Mutants.Made::mutant)
                .toList();
    }

    private static boolean kills(Dataset dataset, String model, Mutant mutant) {
        return Cases.college()
                .database(dataset)
                .judge(model, mutant.sql(), false)
                .difference()
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT s.name, count(e.grade) FROM student s LEFT JOIN enrolment e ON e.id = s.id AND e.year >= 2020 GROUP BY s.name",
                "SELECT name FROM student WHERE name LIKE 'A%' OR credits BETWEEN 5 AND 9 EXCEPT ALL SELECT name FROM teacher ORDER BY 1",
                "SELECT to_char(salary, '99999') FROM teacher WHERE salary > 100 AND mentor IS NOT NULL",
                "SELECT row_to_json(s)::text FROM student s WHERE credits > 5 AND name = 'Ash'"
            })
    void killsAsManyMutantsAsItSaysWithFewDatasets(String model) {
        TestSet tests = generate(model);
        Cases.Search search = new Cases.Search(
                Cases.college(), Cases.question(Cases.college(), model).search(tests.datasets()));
        List<Mutant> valid = mutants(model).stream()
                .filter(mutant -> Cases.college().validate(mutant.sql()).isEmpty())
                .toList();
        Map<Boolean, List<Mutant>> byFate = valid.stream()
                .collect(Collectors.partitioningBy(
                        mutant -> tests.datasets().stream().anyMatch(rows -> kills(rows, model, mutant))
                                || search.differs(mutant.sql())));

        assertThat(byFate.get(true)).hasSize(tests.killed());
        assertThat(byFate.get(false))
                .hasSize(tests.equivalent() + tests.survivors().size())
                .containsAll(tests.survivors())
                .hasSizeLessThanOrEqualTo(3);
        assertThat(tests.datasets()).hasSizeBetween(2, 8).contains(Dataset.EMPTY);
    }

    @Test
    void reportsTheMutantsThatNothingKills() {
        TestSet tests = generate("SELECT id FROM student WHERE length(name) * length(name) >= 0");

        assertThat(tests.survivors())
                .extracting(Mutant::description)
                .contains("uses `-1` in place of `0` in `length(name) * length(name) >= 0`");
    }

    @Test
    void onlyCountsTheMutantsThatAreProvedEquivalent() {
        TestSet tests = generate("SELECT 1 FROM student a LEFT JOIN student b ON a.name <> b.name");

        assertThat(tests.equivalent()).as("the RIGHT JOIN").isPositive();
        assertThat(tests.survivors()).noneMatch(mutant -> mutant.description().contains("RIGHT"));
    }

    @Test
    void killsSlipsThatSeldomReachAYesOrNo() {
        TestSet tests = generate("""
                WITH RECURSIVE pair AS (
                  SELECT a.id AS one, b.id AS other
                  FROM (SELECT * FROM enrolment WHERE year = 2020) a JOIN (SELECT * FROM enrolment WHERE year = 2021) b USING (course_id)),
                reached(id) AS (SELECT other FROM pair WHERE one = 1 UNION SELECT other FROM pair JOIN reached ON id = one)
                SELECT count(*) > 0 FROM reached WHERE id = 2""");

        assertThat(tests.survivors())
                .extracting(Mutant::description)
                .noneMatch(slip -> slip.startsWith("drops the rows") || slip.contains("year = "));
    }

    @Test
    void saysInWhichBlockASlipIsMade() {
        assertThat(mutants("SELECT count(*) FROM (SELECT name FROM student) s"))
                .extracting(Mutant::description)
                .anyMatch(slip -> slip.matches("adds DISTINCT in `SELECT .*name FROM student`"));
    }

    @Test
    void coversEachKindOfMistake() {
        List<Mutant> all = Stream.of(
                        "SELECT count(*), max(credits + 1) FROM student s, school WHERE code = school AND name LIKE 'A%' AND NOT EXISTS (SELECT 1 FROM teacher WHERE id = s.id)",
                        "SELECT school FROM student WHERE credits IS NULL GROUP BY school UNION SELECT code FROM school ORDER BY 1")
                .flatMap(model -> mutants(model).stream())
                .toList();

        assertThat(all).extracting(Mutant::mistake).contains(Mistake.values());
    }

    @Test
    void isTheSameEachTime() {
        assertThat(generate(ON_A_BOUND)).isEqualTo(generate(ON_A_BOUND));
    }

    @Test
    void solvesForWhatChanceDoesNotHitAndSaysSoIfItCannot() {
        QuestionDatasets withoutZ3 = new DatasetGenerator(
                        Cases.college(), new BoundedSolver(() -> Optional.of("no native library")), 1)
                .question(Cases.subjects(Cases.college(), ON_A_BOUND), CompareOptions.DEFAULT);
        Predicate<Mutant> atTheBound = mutant -> mutant.description().startsWith("uses `>=` in place of `>`");

        assertThat(generate(ON_A_BOUND).survivors()).noneMatch(atTheBound);
        assertThat(withoutZ3.generate().survivors()).anyMatch(atTheBound);
        assertThat(withoutZ3.generate().killed()).isGreaterThan(8);
        assertThat(withoutZ3.check(withoutZ3.generate().datasets()))
                .singleElement()
                .satisfies(
                        finding -> assertThat(finding.message()).contains("Z3 cannot be loaded", "no native library"));
    }
}
