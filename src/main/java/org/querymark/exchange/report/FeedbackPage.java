package org.querymark.exchange.report;

import java.math.BigDecimal;
import java.util.List;
import org.querymark.exchange.Markdown;
import org.querymark.exchange.Student;
import org.querymark.exchange.grades.ClassResults;
import org.querymark.exchange.grades.Mark;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Question;

/** One student's page. It holds nothing of other students, and quotes a model answer only at the last level of hints. */
record FeedbackPage(
        String title, String student, String total, boolean hasTotal, String maxMarks, List<Part> questions) {
    record Part(String id, String textHtml, String maxMarks, List<AnswerView> answer) {}

    static FeedbackPage of(ClassResults results, Student student, HintLevel level) {
        List<Question> questions = results.assignment().questions();
        Mark total = results.marks(student).total();
        return new FeedbackPage(
                results.assignment().title(),
                student.label(),
                total.text(),
                total.value() != null,
                Mark.of(questions.stream().map(Question::marks).reduce(BigDecimal.ZERO, BigDecimal::add))
                        .text(),
                questions.stream()
                        .map(question -> new Part(
                                question.id(),
                                Markdown.html(question.text()),
                                Mark.of(question.marks()).text(),
                                results
                                        .answer(student, question)
                                        .map(graded -> AnswerView.forStudent(graded, level))
                                        .stream()
                                        .toList()))
                        .toList());
    }
}
