package org.querymark.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.ProofOptions;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.edit.search.Fixer;
import org.querymark.parse.AnswerText;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.schema.TestSchemas;

class FixerTest {
    private static final String JOINED = "select id, name from student join enrolment using (id) where year > 2020";

    private static Fix fix(Weights weights, String answer, String... models) {
        return College.fix(College.fixer(weights, models), answer, new College.Tests(models), SearchMode.GREEDY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            select id, name from student                                          | 3
            select title from school where budget > 50                            | 5
            select * from student where credits > 10                              | 6
            select distinct name from student join enrolment using (id)           | 7
            select name from student s left join enrolment e on e.id = s.id       | 7
            select school, count(*) from student group by school order by 2 limit 1 | 6
            select name from student where id in (select id from enrolment order by year) | 6
            select name from student union select name from teacher               | 5
            with t as (select id from student) select a.id from t a, t b          | 5
            """)
    void everyPartOfTheModelAnswerCountsOne(String model, double size) {
        assertThat(College.fixer(Weights.EVEN, model).modelSize()).isEqualTo(size);
    }

    @Test
    void aWeightScalesBothTheEditAndTheModelAnswer() {
        Fix fix = fix(new Weights(Map.of(Component.SELECTION, 4.0)), JOINED.replace(">", "<"), JOINED);

        assertThat(fix.cost()).isEqualTo(4);
        assertThat(fix.modelSize()).isEqualTo(2 + 2 + 3 + 3 * 4);
    }

    @Test
    void theWeightOfASubqueryScalesAllThatIsInIt() {
        String model = "select name from student where id in (select id from enrolment where year = 2020)";
        Weights weights = new Weights(Map.of(Component.WHERE_SUBQUERY, 2.0, Component.SELECTION, 3.0));

        assertThat(fix(weights, model.replace("2020", "2021"), model).cost()).isEqualTo(6);
    }

    @Test
    void anEditThatWeighsNothingIsStillMade() {
        Fix fix = fix(
                new Weights(Map.of(Component.ORDER_BY, 0.0)),
                "select name from student",
                "select name from student order by name");

        assertThat(fix.cost()).isZero();
        assertThat(fix.fixedSql()).isEqualTo("select name from student ORDER BY name");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select 1",
                "select code, title from school where false",
                "select id, name from student join enrolment using (id) where 1 = 0",
                "select title from course",
                "select count(*) from teacher where salary > 2020"
            })
    void nonsenseEarnsAtMostATenth(String answer) {
        Fix fix = College.fix(JOINED, answer);

        assertThat(fix.cost()).isGreaterThanOrEqualTo(0.9 * fix.modelSize());
        assertThat(College.agree(JOINED, fix.fixedSql())).isTrue();
    }

    @Test
    void theModelAnswerThatGivesTheBestMarksIsTaken() {
        Fix fix = fix(
                Weights.EVEN,
                "select name from teacher where salary > 50",
                "select name from student where credits > 10",
                "select name from teacher where salary > 40 and school = 'ART'");

        assertThat(fix.fixedSql()).isEqualTo("select name from teacher where salary > 40 AND school = 'ART'");
        assertThat(fix.modelSize()).isEqualTo(8);
    }

    @Test
    void columnsAreReorderedOnlyWhereTheirOrderCounts() {
        String model = "select id, name from student where credits > 10";
        String answer = "select name, id from student where credits > 20";
        Canonicalizer strict = new Canonicalizer(TestSchemas.COLLEGE, new ProofOptions(true, true, true));
        FixTest inOrder = new College.Tests(model) {
            @Override
            public boolean refutes(Query query) {
                return !query.columnNames().get(0).equals("id") || super.refutes(query);
            }
        };

        Fix reordered = College.fix(
                new Fixer(TestSchemas.COLLEGE, strict, Weights.EVEN, List.of(model), List::of),
                answer,
                inOrder,
                SearchMode.GREEDY);

        assertThat(reordered.fixedSql()).isEqualTo(model);
        assertThat(College.fix(model, answer).fixedSql()).isEqualTo(answer.replace("20", "10"));
    }

    @Test
    void theFixKeepsCommentsCapitalsAndLayout() {
        String answer = """
                -- my answer
                Select S.Name   /* who */
                From Student S
                Where (S.Credits >= 20) -- enough
                  And S.Name <> 'Bo';
                """;

        assertThat(College.fix(
                                "select name from student where credits > 20 and name <> 'Bo' and school = 'ART' order by id",
                                answer)
                        .fixedSql())
                .isEqualTo("""
                        -- my answer
                        Select S.Name   /* who */
                        From Student S
                        Where (S.Credits > 20) -- enough
                          And S.Name <> 'Bo' AND S.school = 'ART'
                        ORDER BY S.id;
                        """);
    }

    @Test
    void aHintNamesThePlaceThenTheMistakeThenTheEdit() {
        String answer = "select s.name from student s join enrolment e on s.id = e.course_id";
        Edit edit = College.fix("select name from student natural join enrolment", answer)
                .edits()
                .get(0);

        assertThat(edit.hint())
                .isEqualTo(new Hint(
                        "Look at `s.id = e.course_id` in the ON clause of your query.",
                        "It matches rows on the wrong columns.",
                        "Change `s.id = e.course_id` to `s.id = e.id`."));
        assertThat(Objects.requireNonNull(edit.span()).of(answer)).isEqualTo("e.course_id");
    }

    @Test
    void theFirstTwoLevelsNameNothingThatAnEarlierEditBroughtIn() {
        String model = "select name from student s join enrolment e on e.id = s.id where grade = 'F' order by year";
        List<Edit> edits = College.fix(model, "select name from student").edits();

        assertThat(edits).hasSize(3);
        assertThat(edits)
                .allSatisfy(edit -> assertThat(edit.hint().where() + edit.hint().what())
                        .doesNotContain("enrolment", "grade", "'F'", "year"));
    }

    @Test
    void aFixThatTheFinalTestRefutesIsNotGiven() {
        String model = "select id from student where credits > 10 and school = 'ART'";
        FixTest credulous = new College.Tests(model) {
            @Override
            public boolean refutes(Query query) {
                return !SqlPrinter.print(query).contains("10");
            }

            @Override
            public boolean agrees(Query query) {
                return true;
            }
        };

        Fix fix = College.fix(
                College.fixer(Weights.EVEN, model),
                "select id from student where credits > 20",
                credulous,
                SearchMode.GREEDY);

        assertThat(College.agree(model, fix.fixedSql())).isTrue();
    }

    @Test
    void anAnswerWithoutATreeIsChargedByItsWords() {
        Fixer fixer = College.fixer(Weights.EVEN, JOINED);
        Fix near = fixer.byWords(JOINED.replace("2020", "2021"), new College.Tests(JOINED));

        assertThat(near.fixedSql()).isEqualTo(JOINED);
        assertThat(near.cost()).isBetween(0.5 * near.modelSize(), 0.6 * near.modelSize());
        assertThat(fixer.byWords("select s from teacher s", new College.Tests(JOINED))
                        .cost())
                .isEqualTo(fixer.modelSize());
    }

    @Test
    void aModelAnswerWithoutATreeStillGivesAFix() {
        String model = "select s from student s where credits > 10";
        Fix fix = College.fix(model, "select name from student where credits > 10");

        assertThat(fix.fixedSql()).isEqualTo(model);
        assertThat(fix.cost()).isPositive().isLessThan(fix.modelSize());
    }

    @Test
    void anAnswerWithHundredsOfMistakesNeedsAnotherApproach() {
        String answer = IntStream.range(0, 200)
                .mapToObj(i -> "credits <> " + i)
                .collect(Collectors.joining(" and ", "select id from student where ", ""));

        assertThat(College.fix(JOINED, answer).fixedSql()).isEqualTo(JOINED);
    }

    @Test
    void definitionsThatDoubleAtEachLevelAreComparedOnce() {
        String answer = IntStream.range(0, 40)
                .mapToObj(i -> "t" + (i + 1) + " as (select n + n as n from t" + i + ")")
                .collect(Collectors.joining(
                        ", ", "with t0 as (select credits as n from student), ", " select n from t40"));

        assertThat(College.fix(
                                College.fixer(Weights.EVEN, "select credits + 1 from student"),
                                answer,
                                new College.Tests() {
                                    @Override
                                    public boolean refutes(Query query) {
                                        return true;
                                    }
                                },
                                SearchMode.GREEDY)
                        .edits())
                .hasSize(1);
    }

    @Test
    void noAnswerPaysMoreThanAnotherApproachWouldCost() {
        String model = "select name from student";
        Fix fix = College.fix(model, model + " where name <> 'Bo' and id <> 2");

        // Two of its five ingredients are the model answer's, so it keeps two fifths of a half.
        assertThat(fix.edits()).map(Edit::cost).containsExactly(0.8, 0.8);
        assertThat(fix.modelSize()).isEqualTo(2);
    }

    @Test
    void underABoundOnlyCheaperEditsAreGiven() {
        Fixer fixer = College.fixer(Weights.EVEN, JOINED);
        String answer = JOINED.replace(" where year > 2020", "");
        Function<Double, Fix> under = bound -> fixer.fix(
                College.parse(answer),
                new College.Tests(JOINED),
                SearchMode.GREEDY,
                Fixer.budget(AnswerText.of(answer), SearchMode.GREEDY),
                bound);

        assertThat(under.apply(1.0).needsAnotherApproach()).isTrue();
        assertThat(under.apply(4.0).edits()).map(Edit::cost).containsExactly(3.0);
    }

    @Test
    void aMistakeHasOneKeyWhateverTheAliasesAndCapitals() {
        String model = "select name from student s where credits > 10 and s.school = 'ART'";

        assertThat(Stream.of(
                                "select name from student where credits > 10",
                                "SELECT X.Name FROM Student X WHERE 10 < X.Credits",
                                "select name from (select * from student where credits > 10) t")
                        .map(answer -> College.fix(model, answer)
                                .edits()
                                .get(0)
                                .mistake()
                                .key()))
                .containsOnly("missing-condition: student.school = 'ART'");
    }

    @Test
    void aSlipCostsTheSameInsideASubqueryAsOutside() {
        String model = "select id from student where credits > 20";

        assertThat(College.fix(model, "select id from (select * from student where credits >= 20) t")
                        .cost())
                .isEqualTo(College.fix(model, "select id from student where credits >= 20")
                        .cost());
    }
}
