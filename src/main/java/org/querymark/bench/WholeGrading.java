package org.querymark.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.querymark.edit.SearchMode;
import org.querymark.grading.AssignmentGrader;
import org.querymark.grading.Grade;
import org.querymark.grading.QuestionGrader;
import org.querymark.grading.Verdict;
import org.querymark.sandbox.Installation;

/** All the answers on all the processors, by Querymark and by the plain checker in turn. */
final class WholeGrading {
    /** @param grades in the order of the workloads' answers */
    record Round(Effort grading, List<Grade> grades, Effort checking, List<Boolean> checks, long statements) {}

    private record Job(QuestionGrader question, String sql) {}

    private final Rig rig;
    private final List<Workload> workloads;

    WholeGrading(Rig rig, List<Workload> workloads) {
        this.rig = rig;
        this.workloads = workloads;
    }

    Round round() {
        List<Grade> grades = new ArrayList<>();
        Effort grading;
        try (AssignmentGrader grader = rig.grader()) {
            grading = Effort.of(() -> grades.addAll(grade(grader)));
        }
        List<Boolean> checks = new ArrayList<>();
        try (Installation installation = rig.installation()) {
            PlainChecker checker = new PlainChecker(installation);
            Effort checking = Effort.of(() -> checks.addAll(checker.check(workloads, rig.workers())));
            return new Round(grading, grades, checking, checks, checker.statements());
        }
    }

    private List<Grade> grade(AssignmentGrader grader) {
        List<Job> jobs = rig.workers().map(workloads, workload -> jobs(grader, workload)).stream()
                .flatMap(List::stream)
                .toList();
        return rig.workers().map(jobs, job -> job.question().grade(job.sql(), SearchMode.GREEDY));
    }

    private static List<Job> jobs(AssignmentGrader grader, Workload workload) {
        QuestionGrader question = grader.question(workload.question(), workload.datasets());
        return workload.answers().stream().map(sql -> new Job(question, sql)).toList();
    }

    /** @param reference a round before these, whose verdicts and marks they should repeat */
    static Figures figures(List<Round> rounds, Round reference) {
        Effort grading = Effort.median(rounds.stream().map(Round::grading).toList());
        Effort checking = Effort.median(rounds.stream().map(Round::checking).toList());
        List<Grade> grades = reference.grades();
        long changed = IntStream.range(0, grades.size())
                .filter(i -> rounds.stream()
                        .anyMatch(round -> !sameResult(round.grades().get(i), grades.get(i))))
                .count();
        long missed = IntStream.range(0, grades.size())
                .filter(i -> reference.checks().get(i) && grades.get(i).verdict() == Verdict.WRONG)
                .count();
        return new Figures("Whole grading on " + Workers.COUNT + " threads, median of " + rounds.size()
                        + (rounds.size() == 1 ? " round" : " rounds"))
                .add("Querymark", "%s", grading.describe())
                .add("plain checker", "%s (%d statements)", checking.describe(), reference.statements())
                .add(
                        "ratio",
                        "%.2f by the clock, %.2f by processor time",
                        grading.elapsed() / checking.elapsed(),
                        grading.cpu() / checking.cpu())
                .add("wrong answers that the checker passes", "%d", missed)
                .add("results that changed between rounds", "%d", changed);
    }

    private static boolean sameResult(Grade one, Grade other) {
        return one.verdict() == other.verdict()
                && Objects.compare(one.marks(), other.marks(), Comparator.nullsFirst(BigDecimal::compareTo)) == 0
                && Objects.equals(one.fixedSql(), other.fixedSql());
    }
}
