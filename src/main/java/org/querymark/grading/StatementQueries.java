package org.querymark.grading;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.querymark.dataset.Screen;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.parse.AnswerText;
import org.querymark.sandbox.Dataset;
import org.querymark.statement.change.QueryEngine;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;

/** Grades the queries that stand for statements, as it would any others. */
final class StatementQueries implements QueryEngine {
    private final AssignmentGrader assignment;
    private final Question question;

    StatementQueries(AssignmentGrader assignment, Question question) {
        this.assignment = assignment;
        this.question = question;
    }

    @Override
    public Optional<QueryEngine.Model> model(List<String> forms, Supplier<List<Dataset>> datasets) {
        List<String> valid = Lists.filter(
                forms,
                sql -> assignment
                        .validity()
                        .accepts(AnswerText.of(sql, assignment.schema().dialect())));
        return valid.contains(forms.get(0)) ? Optional.of(new ModelQuery(valid, datasets)) : Optional.empty();
    }

    private Question asking(List<String> answers, boolean columnOrderCounts) {
        QuestionOptions usual = question.options();
        QuestionOptions options = new QuestionOptions(
                columnOrderCounts,
                usual.outerToInnerJoin(),
                usual.redundantJoinRemoval(),
                null,
                false,
                usual.decimalPlaces(),
                true);
        return new Question(
                question.id(),
                "",
                question.marks(),
                answers,
                List.of(),
                question.weights(),
                options,
                List.of(),
                question.rubric(),
                List.of());
    }

    private final class ModelQuery implements QueryEngine.Model {
        private final ModelAnswers forms;
        private final Lazy<QueryGrader> inOrder;
        private final Lazy<QueryGrader> inAnyOrder;

        ModelQuery(List<String> texts, Supplier<List<Dataset>> datasets) {
            forms = new ModelAnswers(asking(texts, true), assignment.schema(), assignment.validity());
            inOrder = new Lazy<>(() -> new QueryGrader(assignment, asking(texts.subList(0, 1), true), datasets.get()));
            inAnyOrder =
                    new Lazy<>(() -> new QueryGrader(assignment, asking(texts.subList(0, 1), false), datasets.get()));
        }

        @Override
        public boolean isProvedByRules(String answer) {
            return forms.proveByRules(forms.read(answer));
        }

        @Override
        public boolean isProvedBySolver(String answer) {
            return forms.proveBySolver(forms.read(answer));
        }

        @Override
        public Screen.Prospect inMemory(String answer) {
            return inOrder.get().inMemory(answer);
        }

        @Override
        public String shapeOf(String answer) {
            return forms.read(answer).cluster();
        }

        @Override
        public QueryEngine.Opinion judge(String answer, boolean columnOrderCounts, SearchMode mode) {
            Grade grade = (columnOrderCounts ? inOrder : inAnyOrder).get().grade(answer, mode);
            List<FixTest.Excuse> cases = Lists.map(
                    grade.suggestions(), each -> new FixTest.Excuse(each.mistake(), each.when(), each.assumptions()));
            return new QueryEngine.Opinion(
                    Lists.map(grade.counterexamples(), Counterexample::database),
                    grade.fixedSql() == null
                            ? null
                            : new Fix(grade.edits(), cases, grade.modelSize(), grade.fixedSql(), true));
        }
    }
}
