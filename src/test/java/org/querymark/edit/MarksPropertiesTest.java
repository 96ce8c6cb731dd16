package org.querymark.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.search.Fix;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Trees;

/** What an instructor would expect of any marks, checked on seeded mistakes in model answers. */
class MarksPropertiesTest {
    private static final int SAMPLES = 8;

    static List<String> models() {
        return List.of(
                "select distinct s.name from student s join enrolment e on e.id = s.id where e.year > 2020 and e.grade = 'A'",
                "select s.id, count(distinct e.year) from student s left join enrolment e on e.id = s.id"
                        + " where s.credits >= 20 group by s.id order by s.id desc",
                "select a.name, b.name from teacher a join teacher b on a.mentor = b.id"
                        + " where a.salary < b.salary or a.school = 'LAW'",
                "select name from student s where credits > 10 and not exists"
                        + " (select s.id from enrolment e where e.id = s.id and e.grade = 'F')",
                "select school, max(salary) from teacher where id in (select teacher from course where points > 3)"
                        + " group by school having count(*) < 2",
                "select name from student where credits > 20 except select name from teacher where salary <= 50",
                "with passed as (select id, year from enrolment where grade <> 'F')"
                        + " select distinct a.id from passed a join passed b on a.id = b.id where a.year < b.year");
    }

    /** The mistakes that show on the test databases. */
    private static List<Mutations.Mutation> mistakes(Query query, String model) {
        return Mutations.of(query).stream()
                .filter(each -> !College.agree(model, SqlPrinter.print(each.in(query))))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    void oneMistakeCostsOneEdit(String model) {
        Query query = College.parse(model).query();
        List<Mutations.Mutation> mistakes = mistakes(query, model);

        assertThat(mistakes).hasSizeGreaterThan(4);
        for (Mutations.Mutation mistake : mistakes) {
            String answer = SqlPrinter.print(mistake.in(query));
            Fix fix = College.fix(model, answer);

            assertThat(fix.edits()).as(answer).hasSize(1);
            assertThat(fix.edits().get(0).component()).as(answer).isNotEqualTo(Component.OUTER_QUERY);
            assertThat(College.agree(model, fix.fixedSql())).as(fix.fixedSql()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aHarmlessRewritingDoesNotChangeTheMarks(String model) {
        Query query = College.parse(model).query();
        Random random = new Random(model.hashCode());
        for (Mutations.Mutation mistake : sample(mistakes(query, model), random)) {
            Query wrong = mistake.in(query);
            String reworded = Mutations.reworded(wrong, random);

            assertThat(College.fix(model, reworded).cost())
                    .as(reworded)
                    .isEqualTo(College.fix(model, SqlPrinter.print(wrong)).cost());
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aSecondIndependentMistakeDoesNotRaiseTheMarks(String model) {
        Query query = College.parse(model).query();
        Random random = new Random(model.hashCode());
        List<Mutations.Mutation> mistakes = mistakes(query, model);
        int pairs = 0;
        for (Mutations.Mutation first : sample(mistakes, random)) {
            Query once = first.in(query);
            // The second is made where the first has left a node as it was, and neither lies within the other.
            Optional<Query> twice = Mutations.shuffled(mistakes, random).stream()
                    .filter(second -> !holds(second.place(), first.place()))
                    .filter(second -> first.place() instanceof Select || !holds(first.place(), second.place()))
                    .filter(second -> holds(once, second.place()))
                    .map(second -> second.in(once))
                    .filter(both -> !College.agree(model, SqlPrinter.print(both)))
                    .findFirst();
            if (twice.isPresent()) {
                pairs++;
                assertThat(College.fix(model, SqlPrinter.print(twice.get())).cost())
                        .as(SqlPrinter.print(twice.get()))
                        .isGreaterThanOrEqualTo(
                                College.fix(model, SqlPrinter.print(once)).cost());
            }
        }
        assertThat(pairs).isGreaterThan(3);
    }

    private static boolean holds(Node tree, Node node) {
        return Trees.anyMatch(tree, each -> Origins.identical(each, node));
    }

    private static <T> List<T> sample(List<T> all, Random random) {
        return Mutations.shuffled(all, random).subList(0, Math.min(SAMPLES, all.size()));
    }
}
