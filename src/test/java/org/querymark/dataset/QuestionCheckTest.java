package org.querymark.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.TestSandbox;

class QuestionCheckTest {
    private static final String SCHEMA = """
            CREATE TABLE book (id integer PRIMARY KEY, title text NOT NULL, pages integer, due date);
            CREATE VIEW overdue AS SELECT * FROM book WHERE due < current_date;
            """;
    private static final String SAMPLE =
            "INSERT INTO book VALUES (1, 'Maps', 90, '2001-01-01'), (2, 'today', 0, NULL);";

    private static List<Finding> check(String... models) {
        QuestionDatasets question = Cases.question(TestSandbox.install(SCHEMA, SAMPLE), models);
        return question.check(question.generate().datasets());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SELECT title FROM book WHERE pages > 1000 | EMPTY_ON_SAMPLE | no row on the sample data
            SELECT title FROM book WHERE pages > 10 AND pages < 5 | ALWAYS_EMPTY | no row on any dataset
            SELECT 100 / pages FROM book | FAILS_ON_SAMPLE | division by zero
            SELECT title FROM book ORDER BY pages LIMIT 3 | DEPENDS_ON_TIES | cuts through a tie
            SELECT md5(title) FROM (SELECT * FROM book ORDER BY pages LIMIT 1) b | DEPENDS_ON_TIES | cuts through a tie
            SELECT title, row_number() OVER (ORDER BY pages) FROM book | DEPENDS_ON_TIES | order of tied rows
            SELECT title FROM book WHERE due < now() | DEPENDS_ON_CLOCK | now()
            SELECT title FROM book WHERE due < 'today' | DEPENDS_ON_CLOCK | 'today'
            SELECT age(due) FROM book | DEPENDS_ON_CLOCK | age()
            SELECT title FROM overdue | DEPENDS_ON_CLOCK | current_date
            SELECT title FROM book WHERE random() < 2 | DEPENDS_ON_CHANCE | random()
            """)
    void warns(String model, Finding.Kind kind, String words) {
        assertThat(check(model)).singleElement().satisfies(finding -> {
            assertThat(finding.kind()).isEqualTo(kind);
            assertThat(finding.message()).contains(words);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT title FROM book ORDER BY pages, id LIMIT 3",
                "SELECT pages FROM book ORDER BY pages LIMIT 1",
                "SELECT title FROM book ORDER BY pages FETCH FIRST 1 ROW WITH TIES",
                "SELECT id FROM book WHERE title = 'today'",
                "SELECT pages AS age, id AS now FROM book",
                "SELECT age(due, DATE '2000-01-01') FROM book"
            })
    void hasNothingToSayOfASoundQuestion(String model) {
        assertThat(check(model)).isEmpty();
    }

    @Test
    void showsTheTie() {
        Dataset database =
                check("SELECT title FROM book ORDER BY pages LIMIT 1").get(0).database();

        assertThat(Cases.column(database, "book", "title")).hasSize(2).doesNotHaveDuplicates();
        assertThat(new HashSet<>(Cases.column(database, "book", "pages"))).hasSize(1);
    }

    @Test
    void showsWhereModelAnswersDisagree() {
        List<Finding> findings = check(
                "SELECT id FROM book WHERE pages > 50",
                "SELECT id FROM book WHERE pages >= 51",
                "SELECT id FROM book WHERE pages >= 50");

        assertThat(findings).singleElement().satisfies(finding -> {
            assertThat(finding.message()).startsWith("Model answers 1 and 3 disagree");
            assertThat(Cases.column(finding.database(), "book", "pages")).containsExactly("50");
            assertThat(finding.results())
                    .extracting(rows -> rows.values().size())
                    .containsExactly(0, 1);
        });
    }

    @Test
    void seesThatOnlyOneModelAnswerSorts() {
        assertThat(check("SELECT id FROM book", "SELECT id FROM book ORDER BY id"))
                .extracting(Finding::message)
                .singleElement()
                .asString()
                .contains("Model answers 2 and 1 disagree", "order");
    }
}
