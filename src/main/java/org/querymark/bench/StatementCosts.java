package org.querymark.bench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.querymark.edit.SearchMode;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;
import org.querymark.schema.Schema;
import org.querymark.statement.text.Change;
import org.querymark.statement.text.ChangeQuery;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.support.Lists;

/** What a single INSERT, UPDATE or DELETE costs beside the query that stands for it, one distinct answer at a time. */
final class StatementCosts {
    private final Series statements = new Series();
    private final Series queries = new Series();

    private final Map<String, Integer> verdicts = new TreeMap<>();

    private StatementCosts() {}

    /** The two are graded by graders of their own, so that neither profits from what the other remembers. */
    static Figures measure(Rig rig, List<Workload> workloads) {
        StatementCosts costs = new StatementCosts();
        try (AssignmentGrader ofStatements = rig.grader();
                AssignmentGrader ofQueries = rig.grader()) {
            workloads.forEach(workload -> costs.measure(workload, ofStatements, ofQueries));
        }
        Figures figures = new Figures("Single statements, beside their queries")
                .add(
                        "verdicts",
                        "%s",
                        String.join(
                                ", ",
                                Lists.map(costs.verdicts.entrySet(), count -> count.getValue() + " " + count.getKey())))
                .add("statement", "%s", costs.statements.summary("ms", 95))
                .add("query", "%s", costs.queries.summary("ms", 95));
        return costs.queries.sum() == 0
                ? figures
                : figures.add(
                        "ratio",
                        "%.2f in all, %.2f by the medians",
                        costs.statements.sum() / costs.queries.sum(),
                        costs.statements.median() / costs.queries.median());
    }

    private void measure(Workload workload, AssignmentGrader ofStatements, AssignmentGrader ofQueries) {
        Schema schema = ofStatements.schema();
        Question asked = workload.question();
        Change model = single(asked.answers().get(0), schema).orElse(null);
        if (model == null) {
            return;
        }
        QuestionGrader asStatement = ofStatements.question(asked, workload.datasets());
        QuestionGrader asQuery =
                ofQueries.question(new Question(asked.id(), "", asked.marks(), List.of(query(model, model))));
        for (String sql : workload.distinctAnswers()) {
            single(sql, schema)
                    .filter(answer ->
                            answer.verb() == model.verb() && answer.table().equals(model.table()))
                    .ifPresent(answer -> {
                        verdicts.merge(
                                statements
                                        .time(() -> asStatement.grade(sql, SearchMode.GREEDY))
                                        .verdict()
                                        .key(),
                                1,
                                Integer::sum);
                        queries.time(() -> asQuery.grade(query(answer, model), SearchMode.GREEDY));
                    });
        }
    }

    /** Mere values have no query to compare with. */
    private static Optional<Change> single(String sql, Schema schema) {
        List<Phrase> all = Script.of(sql, schema.dialect()).statements();
        return all.size() == 1
                ? Change.of(all.get(0), schema).filter(change -> change.rows().isEmpty())
                : Optional.empty();
    }

    private static String query(Change change, Change model) {
        return ChangeQuery.of(change, model.columnNames(), Map.of()).text().text();
    }
}
