package org.querymark.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.querymark.dataset.mutant.Mutation;
import org.querymark.dataset.solver.BoundedSolver;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.TestSandbox;
import org.querymark.schema.Assumptions;

class CounterexampleSearchTest {
    private static final String SHOP = """
            CREATE TABLE shelf (label text PRIMARY KEY, aisle integer NOT NULL);
            CREATE TABLE item (name text PRIMARY KEY, shelf text NOT NULL REFERENCES shelf, price numeric(6,2), sold date);
            """;
    private static final String STOCK = """
            INSERT INTO shelf VALUES ('Tea', 4), ('Bread', 7), ('Fruit', 2);
            INSERT INTO item VALUES ('Sencha', 'Tea', 6.50, '2021-03-04'), ('Rye', 'Bread', 3.20, '2021-05-06'),
                ('Plums', 'Fruit', 2.10, '2021-07-08'), ('Assam', 'Tea', 4.00, '2021-09-10');
            """;

    static List<Cases.Case> wrong() {
        return Cases.read("wrong.sql");
    }

    static List<Cases.Case> right() {
        return Cases.read("right.sql");
    }

    @ParameterizedTest
    @MethodSource("wrong")
    void findsADatabaseFromWhichNoRowCanGo(Cases.Case pair) {
        Installation college = Cases.college();
        String model = pair.queries().get(0);
        String answer = pair.queries().get(1);

        Dataset found = Cases.search(college, model).find(answer).orElseThrow().rows();

        Dataset reloaded = college.datasetOf(college.scriptOf(found));
        assertThat(college.database(reloaded).judge(model, answer, false).difference())
                .isPresent();
        for (Dataset smaller : withoutOneRow(found)) {
            Database database = college.database(smaller);
            if (database.violation().isEmpty()) {
                assertThat(database.judge(model, answer, false).difference().map(Difference::kind))
                        .isIn(Optional.empty(), Optional.of(Difference.Kind.UNSORTED));
            }
        }
    }

    private static List<Dataset> withoutOneRow(Dataset dataset) {
        List<Dataset> all = new ArrayList<>();
        for (Dataset.TableRows table : dataset.tables()) {
            for (int row = 0; row < table.rows().values().size(); row++) {
                Rows fewer = new Rows(
                        table.rows().columns(), Mutation.without(table.rows().values(), row));
                all.add(new Dataset(dataset.tables().stream()
                        .map(each -> each.equals(table) ? new Dataset.TableRows(table.table(), fewer) : each)
                        .toList()));
            }
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("right")
    void findsNothingAgainstARightAnswer(Cases.Case pair) {
        assertThat(Cases.search(Cases.college(), pair.queries().get(0))
                        .find(pair.queries().get(1)))
                .isEmpty();
    }

    @Test
    void shrinksNoPathToACycle() {
        String line = """
                WITH RECURSIVE line (id, depth) AS (
                    SELECT mentor, 1 FROM teacher WHERE id = 27
                    UNION ALL SELECT mentor, depth + 1 FROM teacher JOIN line USING (id) WHERE depth < %d)
                SELECT id FROM line""";

        Dataset found = Cases.search(Cases.college(), line.formatted(9))
                .find(line.formatted(3))
                .orElseThrow()
                .rows();

        assertThat(Cases.column(found, "teacher", "mentor"))
                .hasSize(4)
                .containsNull()
                .doesNotHaveDuplicates();
    }

    @Test
    void takesValuesFromTheSampleWhereTheMistakeAllows() {
        Dataset found = Cases.search(TestSandbox.install(SHOP, STOCK), "SELECT * FROM item WHERE price > 100")
                .find("SELECT * FROM item WHERE price >= 100")
                .orElseThrow()
                .rows();

        assertThat(found.rowCount()).isEqualTo(2);
        assertThat(Cases.column(found, "item", "price")).containsExactly("100.00");
        assertThat(Cases.column(found, "item", "name")).isSubsetOf("Sencha", "Rye", "Plums", "Assam");
        assertThat(Cases.column(found, "item", "sold")).allMatch(day -> day.startsWith("2021-"));
        assertThat(Cases.column(found, "shelf", "label")).isSubsetOf("Tea", "Bread", "Fruit");
    }

    @Test
    void shrinksTheSampleDataWhereOnlyThatShowsTheDifference() {
        Installation shop = TestSandbox.install(SHOP, STOCK);

        Dataset least = Cases.search(shop, "SELECT name FROM item")
                .find("SELECT name || ' ' FROM item")
                .orElseThrow()
                .rows();

        assertThat(Cases.column(least, "item", "name")).hasSize(1);
        assertThat(Cases.column(least, "shelf", "label")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'red' = ANY (tags) | tags = '{red}'
            doc ->> 'colour' = 'red' | false
            doc ->> 'size' IS NOT NULL | (doc ->> 'size')::numeric <> 17
            mood > 'low' | mood = 'high'
            at < '09:30' | at <= '09:30'
            span > '2 hours' | span >= '2 hours'
            """)
    void aimsAtConstantsOfLessCommonTypes(String right, String wrong) {
        Installation installation = TestSandbox.install("""
                CREATE TYPE mood AS ENUM ('low', 'level', 'high');
                CREATE TABLE thing (tags text[], doc jsonb, mood mood, at time, span interval);
                """);

        assertThat(Cases.search(installation, "SELECT 1 FROM thing WHERE " + right)
                        .differs("SELECT 1 FROM thing WHERE " + wrong))
                .isTrue();
    }

    @Test
    void triesStoredDatasetsThatItCouldNeverGuess() {
        Installation shop = TestSandbox.install(SHOP, STOCK);
        QuestionDatasets question = Cases.question(shop, "SELECT label FROM shelf");
        String answer = "SELECT label FROM shelf WHERE md5(label) <> md5(initcap('sp') || 'ices')";

        assertThat(new Cases.Search(shop, question.search(List.of())).differs(answer))
                .isFalse();
        assertThat(new Cases.Search(
                                shop,
                                question.search(List.of(shop.datasetOf("INSERT INTO shelf VALUES ('Spices', 1)"))))
                        .differs(answer))
                .isTrue();
    }

    @Test
    void showsAWrongOrderRatherThanALuckyOne() {
        Evidence evidence = Cases.search(Cases.college(), "SELECT name FROM student ORDER BY name")
                .find("SELECT name FROM student")
                .orElseThrow();

        assertThat(evidence.difference().kind()).isEqualTo(Difference.Kind.ORDER);
    }

    @Test
    void prefersADifferenceThatAnyPlanShows() {
        Installation shop = TestSandbox.install(SHOP);
        List<Dataset> stored = List.of(
                shop.datasetOf("INSERT INTO shelf VALUES ('Tea', 4), ('Bread', 7)"),
                shop.datasetOf("INSERT INTO shelf VALUES ('Tea', 3)"));
        Cases.Search search = new Cases.Search(
                shop,
                Cases.question(shop, "SELECT label FROM shelf WHERE aisle > 3 ORDER BY label")
                        .search(stored));

        assertThat(search.find("SELECT label FROM shelf WHERE aisle >= 3")
                        .orElseThrow()
                        .difference()
                        .kind())
                .isEqualTo(Difference.Kind.ROWS);
    }

    @Test
    void holdsSpacesAtTheEndAgainstAnAnswerOnlyOnTheSampleData() {
        String model = "SELECT label FROM shelf";
        String answer = "SELECT label || ' ' FROM shelf";

        assertThat(Cases.search(TestSandbox.install(SHOP), model).differs(answer))
                .isFalse();
        assertThat(Cases.search(TestSandbox.install(SHOP, STOCK), model).differs(answer))
                .isTrue();
    }

    @Test
    void heedsTheOrderOfColumnsWhereItCounts() {
        QuestionDatasets question = new DatasetGenerator(Cases.college())
                .question(Cases.subjects(Cases.college(), "SELECT id, name FROM student"), CompareOptions.of(true));

        assertThat(new Cases.Search(Cases.college(), question.search(List.of()))
                        .differs("SELECT name, id FROM student"))
                .isTrue();
    }

    @Test
    void honoursTheInstructorsAssumptions() {
        Assumptions assumptions = new Assumptions(
                List.of(
                        new Assumptions.Assumption("item", Assumptions.Kind.CHECK, "price < 10 OR shelf = 'Tea'"),
                        new Assumptions.Assumption("shelf", Assumptions.Kind.UNIQUE, "aisle")),
                true);
        Map<String, String> rightIfAssumed = Map.of(
                "SELECT name FROM item WHERE price > 20", "SELECT name FROM item WHERE price > 20 AND shelf = 'Tea'",
                "SELECT DISTINCT aisle FROM shelf", "SELECT aisle FROM shelf",
                "SELECT count(*) FROM item", "SELECT count(sold) FROM item");
        try (Installation assumed = TestSandbox.get().install(SHOP, STOCK, assumptions)) {
            rightIfAssumed.forEach((model, answer) -> {
                assertThat(Cases.search(TestSandbox.install(SHOP, STOCK), model).differs(answer))
                        .as(answer)
                        .isTrue();
                assertThat(Cases.search(assumed, model).differs(answer))
                        .as(answer)
                        .isFalse();
            });
        }
    }

    @Test
    void findsTheSameWhateverWasSearchedBefore() {
        String model = "SELECT name FROM teacher WHERE salary > 10";
        String answer = "SELECT t.name FROM teacher t JOIN teacher m ON m.id = t.mentor WHERE t.salary > 10";
        Cases.Search used = Cases.search(Cases.college(), model);
        assertThat(used.differs("SELECT name FROM student")).isTrue();

        assertThat(used.find(answer))
                .isPresent()
                .isEqualTo(Cases.search(Cases.college(), model).find(answer));
    }

    @Test
    void fillsATableWhoseNameAnotherSchemaHasToo() {
        Installation twice = TestSandbox.install(
                "CREATE TABLE log (n integer); CREATE SCHEMA old; CREATE TABLE old.log (n integer);");
        QuestionDatasets question = Cases.question(twice, "SELECT n FROM log");

        assertThat(question.generate().killed()).isPositive();
        assertThat(new Cases.Search(twice, question.search(question.datasets())).differs("SELECT n FROM old.log"))
                .isTrue();
    }

    @Test
    void goesOnWhenOneGeneratorFails() {
        BoundedSolver broken = new BoundedSolver(() -> {
            throw new StackOverflowError();
        });
        String model =
                "SELECT school FROM teacher GROUP BY school HAVING sum(salary * 3) > 12345.67 AND count(*) > 400";
        QuestionDatasets question = new DatasetGenerator(Cases.college(), broken, 1)
                .question(Cases.subjects(Cases.college(), model), CompareOptions.DEFAULT);

        assertThat(new Cases.Search(Cases.college(), question.search(question.datasets()))
                        .differs(model.replace("400", "401")))
                .isTrue();
    }

    @Test
    void doubtsMostWhatItTestedLeast() {
        Cases.Search search = Cases.search(Cases.college(), "SELECT id FROM student WHERE credits > 5");
        List<Double> doubts = Stream.of(
                        "SELECT id FROM student WHERE NOT credits <= 5",
                        "SELECT id FROM student WHERE credits > 5 AND reverse(name) <> 'nerW'",
                        "SELECT id FROM student WHERE credits > 5 AND md5(name) NOT IN ('0f', '1e', '2d') AND md5(name) <> '3c'")
                .map(answer -> search.search()
                        .search(TestedQuery.read(answer, Cases.college().schema()), 0)
                        .doubt())
                .toList();

        assertThat(doubts).isSorted().doesNotHaveDuplicates().allMatch(doubt -> doubt > 0 && doubt < 1);
    }
}
