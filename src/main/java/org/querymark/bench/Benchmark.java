package org.querymark.bench;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.edit.SearchMode;
import org.querymark.exchange.answers.Answer;
import org.querymark.grading.Assignment;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Grade;
import org.querymark.grading.Question;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.Verdict;
import org.querymark.sandbox.Sandbox;
import org.querymark.statement.text.ScriptKind;
import org.querymark.support.Lists;

/** One run of the benchmark over a class's answers. */
public final class Benchmark {
    /** What can be measured, in the order in which it is. */
    public enum Part {
        WHOLE,
        LATENCY,
        STAGES,
        SEARCH,
        DATASETS,
        STATEMENTS
    }

    private final Rig rig;
    private final List<Workload> workloads;

    /** The plain checker, the stages and the search are about queries alone. */
    private final List<Workload> queries;

    private final WholeGrading whole;

    private Benchmark(Rig rig, List<Answer> answers) {
        this.rig = rig;
        Map<String, List<String>> texts = answers.stream()
                .collect(Collectors.groupingBy(Answer::question, Collectors.mapping(Answer::sql, Collectors.toList())));
        List<Question> answered = rig.assignment().questions().stream()
                .filter(question -> texts.containsKey(question.id()))
                .toList();
        try (AssignmentGrader grader = rig.grader()) {
            workloads = rig.workers()
                    .map(
                            answered,
                            question -> new Workload(
                                    question,
                                    grader.question(question).datasets(),
                                    texts.getOrDefault(question.id(), List.of())));
        }
        queries = Lists.filter(
                workloads,
                workload -> ScriptKind.of(
                                workload.question().answers().get(0),
                                rig.assignment().dialect())
                        == ScriptKind.QUERY);
        whole = new WholeGrading(rig, queries);
    }

    /**
     * Hands on each part's figures as soon as they are measured.
     *
     * @param warmUps how many times everything is graded before anything is measured; at least 1
     * @param rounds how many times the whole grading is measured; at least 1
     */
    public static void run(
            Sandbox sandbox,
            Assignment assignment,
            List<Answer> answers,
            Set<Part> parts,
            int warmUps,
            int rounds,
            Consumer<Figures> sink) {
        try (Workers workers = new Workers()) {
            Benchmark benchmark = new Benchmark(new Rig(sandbox, assignment, workers), answers);
            WholeGrading.Round first = benchmark.whole.round();
            if (!benchmark.queries.isEmpty()) {
                sink.accept(results(first.grades()));
            }
            for (int i = 0; i < warmUps && benchmark.applies(Part.STATEMENTS); i++) {
                StatementCosts.measure(benchmark.rig, benchmark.workloads);
            }
            for (int i = 1; i < warmUps; i++) {
                benchmark.whole.round();
            }
            parts.stream()
                    .filter(benchmark::applies)
                    .sorted()
                    .forEach(part -> sink.accept(benchmark.measure(part, first, rounds)));
        }
    }

    private boolean applies(Part part) {
        return switch (part) {
            case WHOLE, STAGES, SEARCH -> !queries.isEmpty();
            case STATEMENTS -> queries.size() < workloads.size();
            case LATENCY, DATASETS -> true;
        };
    }

    private Figures measure(Part part, WholeGrading.Round first, int rounds) {
        return switch (part) {
            case WHOLE ->
                WholeGrading.figures(Stream.generate(whole::round).limit(rounds).toList(), first);
            case LATENCY -> latency();
            case STAGES -> Stages.measure(rig, queries);
            case SEARCH -> searches(first.grades());
            case DATASETS -> datasets();
            case STATEMENTS -> StatementCosts.measure(rig, workloads);
        };
    }

    private static Figures results(List<Grade> grades) {
        Series rows = new Series();
        grades.stream()
                .flatMap(grade -> grade.counterexamples().stream())
                .forEach(example -> rows.add(example.database().rowCount()));
        String verdicts = grades.stream()
                .collect(Collectors.groupingBy(Grade::verdict, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey().key())
                .collect(Collectors.joining(", "));
        return new Figures("Results")
                .add("answers", "%d: %s", grades.size(), verdicts)
                .add(
                        "marks in all",
                        "%s",
                        grades.stream()
                                .map(Grade::marks)
                                .filter(Objects::nonNull)
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .toPlainString())
                .add("size of a counterexample", "%s", rows.summary("rows", 95));
    }

    private Figures latency() {
        Series all = new Series();
        Map<Verdict, Series> byVerdict = new EnumMap<>(Verdict.class);
        try (AssignmentGrader grader = rig.grader()) {
            for (Workload workload : workloads) {
                QuestionGrader question = grader.question(workload.question(), workload.datasets());
                for (String sql : workload.distinctAnswers()) {
                    Verdict verdict = all.time(() -> question.grade(sql, SearchMode.GREEDY))
                            .verdict();
                    byVerdict.computeIfAbsent(verdict, key -> new Series()).add(all.latest());
                }
            }
        }
        Figures figures = new Figures("Latency, with one distinct answer at a time")
                .add("any answer", "%s", all.summary("ms", 95));
        byVerdict.forEach((verdict, series) -> figures.add(verdict.key(), "%s", series.summary("ms", 95)));
        return figures;
    }

    private Figures searches(List<Grade> grades) {
        Searches searches = new Searches();
        Iterator<Grade> inOrder = grades.iterator();
        try (AssignmentGrader grader = rig.grader()) {
            for (Workload workload : queries) {
                Map<String, Grade> wrong = new LinkedHashMap<>();
                workload.answers().forEach(sql -> wrong.putIfAbsent(sql, inOrder.next()));
                wrong.values().removeIf(grade -> grade.verdict() != Verdict.WRONG);
                searches.measure(() -> grader.question(workload.question(), workload.datasets()), wrong);
            }
        }
        return searches.figures();
    }

    private Figures datasets() {
        Series times = new Series();
        Series counts = new Series();
        try (AssignmentGrader grader = rig.grader()) {
            workloads.forEach(workload -> counts.add(times.time(() -> grader.question(workload.question()))
                    .datasets()
                    .size()));
        }
        return new Figures("Datasets, for one question")
                .add("generation", "%s", times.summary("ms"))
                .add("stored", "%s", counts.summary("datasets"));
    }
}
