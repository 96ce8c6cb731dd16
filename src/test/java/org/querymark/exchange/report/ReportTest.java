package org.querymark.exchange.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.Weights;
import org.querymark.exchange.Student;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.grades.ClassResults;
import org.querymark.exchange.grades.GradedAnswer;
import org.querymark.grading.Assignment;
import org.querymark.grading.Grade;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Marking;
import org.querymark.grading.Question;
import org.querymark.grading.Suggestion;
import org.querymark.grading.Verdict;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Problem;
import org.querymark.schema.Assumptions;

class ReportTest {
    private static final Question QUESTION = new Question("1", "", BigDecimal.TEN, List.of("SELECT secret FROM pet"));

    @TempDir
    Path folder;

    @Test
    void theWordsOfAGradersFailureReachOnlyTheInstructor() throws IOException {
        Problem failure = new Problem("It failed on SELECT secret", null);
        write(new Grade(Verdict.UNDECIDED, null, BigDecimal.TEN, null, List.of(), List.of(), 0, null, failure, ""));

        assertThat(Files.readString(folder.resolve("index.html"))).contains("It failed on SELECT secret");
        assertThat(Files.readString(folder.resolve("students/al.html")))
                .contains("The grader failed")
                .doesNotContain("secret");
    }

    @Test
    void theClassPageSuggestsLinesForTheBundleAndTheStudentReadsTheEdgeCase() throws IOException {
        Mistake namesakes = new Mistake(MistakeKind.NAMESAKES, "pet.secret");
        Edit edit = new Edit(
                Edit.Kind.REPLACE,
                Component.GROUP_BY,
                1,
                null,
                new Hint("Look.", "Names.", "Group by `secret`."),
                namesakes);
        Suggestion unique = new Suggestion(
                namesakes,
                "two pets share a name",
                List.of(new Assumptions.Assumption("pet", Assumptions.Kind.UNIQUE, "secret")));
        write(Marking.of(QUESTION)
                .mark(new Grade(
                                Verdict.WRONG,
                                null,
                                BigDecimal.TEN,
                                null,
                                List.of(),
                                List.of(edit, edit),
                                4,
                                null,
                                null,
                                "")
                        .withSuggestions(List.of(unique))));

        assertThat(StringEscapeUtils.unescapeHtml4(Files.readString(folder.resolve("index.html"))))
                .contains(
                        "1 answer fails only when two pets share a name.",
                        "- {table: pet, unique: secret}",
                        "'namesakes: pet.secret': " + MistakeKind.NAMESAKES.deduction() + "%");
        assertThat(Files.readString(folder.resolve("students/al.html")))
                .contains("Right, except when two pets share a name.", "holds 2 queries. Only the last one is graded.")
                .containsOnlyOnce(MistakeKind.NAMESAKES.label())
                .doesNotContain("secret");
    }

    private void write(Grade grade) {
        Assignment assignment = new Assignment(
                "Pets", "CREATE TABLE pet (secret text)", "", Assumptions.NONE, Weights.EVEN, null, List.of(QUESTION));
        ClassResults results = new ClassResults(assignment, List.of());
        results.add(new GradedAnswer(new Answer(Student.known("al"), "1", "SELECT 1; SELECT 2"), grade));
        new Report(folder).write(results, HintLevel.WHAT, List.of());
    }
}
