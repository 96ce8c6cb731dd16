package org.querymark.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.canonical.Canonicalizer;
import org.querymark.canonical.ProofOptions;
import org.querymark.parse.ParsedQuery;
import org.querymark.query.Query;
import org.querymark.schema.TestSchemas;

class MenderTest {
    private static final String JOINED = "select id, name from student join enrolment using (id) where year > 2020";

    private static Mending mend(Weights weights, String answer, String... models) {
        return College.mender(weights, models).mend(College.parse(answer), College.oracle(models), SearchMode.GREEDY);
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
        assertThat(College.mender(Weights.EVEN, model).modelSize(0)).isEqualTo(size);
    }

    @Test
    void aWeightScalesBothTheEditAndTheModelAnswer() {
        Mending mending = mend(new Weights(Map.of(Component.SELECTION, 4.0)), JOINED.replace(">", "<"), JOINED);

        assertThat(mending.cost()).isEqualTo(4);
        assertThat(mending.modelSize()).isEqualTo(2 + 2 + 3 + 3 * 4);
    }

    @Test
    void theWeightOfASubqueryScalesAllThatIsInIt() {
        String model = "select name from student where id in (select id from enrolment where year = 2020)";
        Weights weights = new Weights(Map.of(Component.WHERE_SUBQUERY, 2.0, Component.SELECTION, 3.0));

        assertThat(mend(weights, model.replace("2020", "2021"), model).cost()).isEqualTo(6);
    }

    @Test
    void anEditThatWeighsNothingIsStillMade() {
        Mending mending = mend(
                new Weights(Map.of(Component.ORDER_BY, 0.0)),
                "select name from student",
                "select name from student order by name");

        assertThat(mending.cost()).isZero();
        assertThat(mending.fixedSql()).isEqualTo("select name from student ORDER BY name");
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
        Mending mending = College.mend(JOINED, answer);

        assertThat(mending.cost()).isGreaterThanOrEqualTo(0.9 * mending.modelSize());
        assertThat(College.agree(JOINED, mending.fixedSql())).isTrue();
    }

    @Test
    void theModelAnswerThatGivesTheBestMarksIsTaken() {
        Mending mending = mend(
                Weights.EVEN,
                "select name from teacher where salary > 50",
                "select name from student where credits > 10",
                "select name from teacher where salary > 40 and school = 'ART'");

        assertThat(mending.fixedSql()).isEqualTo("select name from teacher where salary > 40 AND school = 'ART'");
        assertThat(mending.modelSize()).isEqualTo(8);
    }

    @Test
    void columnsAreReorderedOnlyWhereTheirOrderCounts() {
        String model = "select id, name from student where credits > 10";
        Canonicalizer strict = new Canonicalizer(TestSchemas.COLLEGE, new ProofOptions(true, true, true));
        ParsedQuery answer = College.parse("select name, id from student where credits > 20");

        Mending reordered = new Mender(TestSchemas.COLLEGE, strict, Weights.EVEN, List.of(model))
                .mend(answer, College.PROOFS_ONLY, SearchMode.GREEDY);

        assertThat(reordered.cost()).isEqualTo(2);
        assertThat(College.mender(Weights.EVEN, model)
                        .mend(answer, College.PROOFS_ONLY, SearchMode.GREEDY)
                        .cost())
                .isEqualTo(1);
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

        assertThat(College.mend(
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
        Edit edit = College.mend("select name from student natural join enrolment", answer)
                .edits()
                .get(0);

        assertThat(edit.hint())
                .isEqualTo(new Hint(
                        "Look at `s.id = e.course_id` in the ON clause of your query.",
                        "It uses the wrong column.",
                        "Change `s.id = e.course_id` to `s.id = e.id`."));
        assertThat(Objects.requireNonNull(edit.span()).of(answer)).isEqualTo("e.course_id");
    }

    @Test
    void theFirstTwoLevelsNameNothingThatAnEarlierEditBroughtIn() {
        String model = "select name from student s join enrolment e on e.id = s.id where grade = 'F' order by year";
        List<Edit> edits = College.mend(model, "select name from student").edits();

        assertThat(edits).hasSize(3);
        assertThat(edits)
                .allSatisfy(edit -> assertThat(edit.hint().where() + edit.hint().what())
                        .doesNotContain("enrolment", "grade", "'F'", "year"));
    }

    @Test
    void aFixThatTheFinalTestRefutesIsNotGiven() {
        String model = "select id from student where credits > 10 and id in (select id from enrolment) order by id";
        Oracle credulous = new Oracle() {
            @Override
            public boolean refutes(Query query) {
                return false;
            }

            @Override
            public boolean agrees(Query query) {
                return true;
            }

            @Override
            public boolean confirms(String sql) {
                return College.agree(model, sql);
            }
        };
        Mending mending = College.mender(Weights.EVEN, model)
                .mend(College.parse("select id from student where credits > 20"), credulous, SearchMode.GREEDY);

        assertThat(mending.edits()).hasSize(3);
        assertThat(College.agree(model, mending.fixedSql())).isTrue();
    }

    @Test
    void anAnswerWithoutATreeIsChargedByItsWords() {
        Mender mender = College.mender(Weights.EVEN, JOINED);
        Mending near = mender.rewrite(JOINED.replace("2020", "2021"));

        assertThat(near.fixedSql()).isEqualTo(JOINED);
        assertThat(near.cost()).isBetween(0.5 * near.modelSize(), 0.6 * near.modelSize());
        assertThat(mender.rewrite("select s from teacher s").cost()).isEqualTo(mender.modelSize(0));
    }

    @Test
    void aModelAnswerWithoutATreeStillGivesAFix() {
        String model = "select s from student s where credits > 10";
        Mending mending = College.mend(model, "select name from student where credits > 10");

        assertThat(mending.fixedSql()).isEqualTo(model);
        assertThat(mending.cost()).isPositive().isLessThan(mending.modelSize());
    }

    @Test
    void anAnswerWithHundredsOfMistakesIsWrittenAnew() {
        String answer = IntStream.range(0, 200)
                .mapToObj(i -> "credits <> " + i)
                .collect(Collectors.joining(" and ", "select id from student where ", ""));

        assertThat(College.mend(JOINED, answer).fixedSql()).isEqualTo(JOINED);
    }

    @Test
    void definitionsThatDoubleAtEachLevelAreComparedOnce() {
        String answer = IntStream.range(0, 40)
                .mapToObj(i -> "t" + (i + 1) + " as (select n + n as n from t" + i + ")")
                .collect(Collectors.joining(
                        ", ", "with t0 as (select credits as n from student), ", " select n from t40"));

        Costs costs = new Costs(Weights.EVEN);
        Target target = Target.of(College.parse("select credits + 1 from student"), College.CANONICALIZER, costs);

        assertThat(new Guide(target, College.CANONICALIZER, costs, unused -> false, new Allowance(College.PROOFS_ONLY))
                        .plan(new Original(College.parse(answer)).draft()))
                .isNotEmpty();
    }

    @Test
    void noAnswerPaysMoreThanWritingItAnewWouldCost() {
        String model = "select name from student";
        Mending mending = College.mend(model, model + " where name <> 'Bo' and name <> 'Cy'");

        // Two of its four ingredients are the model answer's, so it keeps half of a half.
        assertThat(mending.edits()).map(Edit::cost).containsExactly(0.75, 0.75);
        assertThat(mending.modelSize()).isEqualTo(2);
    }

    @Test
    void theExhaustiveSearchSaysWhenItsBudgetIsSpent() {
        String model = IntStream.rangeClosed(1, 16)
                .mapToObj(i -> "credits + " + i)
                .collect(Collectors.joining(", ", "select ", " from student"));
        Mender mender = College.mender(Weights.EVEN, model);

        Mending mending =
                mender.mend(College.parse(model.replace("+", "-")), College.PROOFS_ONLY, SearchMode.EXHAUSTIVE);

        assertThat(mending.cost()).isEqualTo(16);
        assertThat(mending.finished()).isFalse();
    }

    @Test
    void underABoundOnlyCheaperEditsAreGiven() {
        Mender mender = College.mender(Weights.EVEN, JOINED);
        ParsedQuery answer = College.parse(JOINED.replace(" where year > 2020", ""));

        assertThat(mender.mendForLess(answer, College.oracle(JOINED), SearchMode.GREEDY, 3))
                .isEmpty();
        assertThat(mender.mendForLess(answer, College.oracle(JOINED), SearchMode.GREEDY, 4))
                .map(Mending::cost)
                .contains(3.0);
    }
}
