package org.querymark.course.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.course.submission.Ruling;
import org.querymark.course.submission.Submission;
import org.querymark.grading.Verdict;
import org.querymark.grading.policy.MistakeKeys;

/** Puts submissions into clusters, and clusters that share their mistakes side by side. */
final class Clustering {
    private Clustering() {}

    /**
     * The commonest mistakes come first, and within them the largest clusters. Those that passed without a
     * proof stand together, the likeliest to be wrong first.
     */
    static List<Cluster> of(List<Submission> graded, List<Ruling> rulings) {
        Map<String, Ruling> rulingOf = rulings.stream().collect(Collectors.toMap(Ruling::getCluster, ruling -> ruling));
        Map<List<Object>, List<List<Submission>>> byMistakes = new LinkedHashMap<>();
        for (List<Submission> members : groups(graded, Submission::getCluster)) {
            Submission sample = sample(members);
            List<String> mistakes = sample.getMistakes();
            List<Object> key = sample.getVerdict() == Verdict.PASSED
                    ? List.of(Verdict.PASSED)
                    : mistakes.isEmpty() ? List.of(sample.getCluster()) : List.of(mistakes);
            byMistakes.computeIfAbsent(key, first -> new ArrayList<>()).add(members);
        }
        return byMistakes.values().stream()
                .sorted(Comparator.comparingInt(Clustering::submissions).reversed())
                .flatMap(group -> group.stream()
                        .sorted(Comparator.comparingDouble(
                                members -> -members.get(0).getDoubt()))
                        .map(members ->
                                cluster(members, rulingOf.get(members.get(0).getCluster()))))
                .toList();
    }

    static Submission sample(List<Submission> members) {
        List<List<Submission>> byText = groups(members, Submission::getAnswer);
        return byText.stream()
                .filter(same -> same.size() == byText.get(0).size())
                .map(same -> same.get(0))
                .min(Comparator.comparingInt(
                        submission -> submission.getAnswer().length()))
                .orElseThrow();
    }

    private static Cluster cluster(List<Submission> members, @Nullable Ruling ruling) {
        Submission sample = sample(members);
        List<BigDecimal> marks = members.stream()
                .map(Submission::getAutomaticMarks)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        return new Cluster(
                sample.getCluster(),
                ruling == null ? 0 : ruling.getEdition(),
                Objects.requireNonNull(sample.getVerdict()),
                sample.isRightOnSampleOnly(),
                members.size(),
                sample.getId(),
                sample.getAnswer(),
                sample.getMistakes().stream().map(MistakeKeys::title).toList(),
                (int) members.stream()
                        .filter(member -> member.isMarkedApartFrom(ruling))
                        .count(),
                (int) members.stream().filter(Submission::isOverrideOutdated).count(),
                marks.isEmpty() ? null : marks.get(0),
                marks.isEmpty() ? null : marks.get(marks.size() - 1),
                ruling == null ? null : ruling.getMarks(),
                ruling == null ? "" : ruling.getComment());
    }

    /** The largest first; those of one size in the order of their first members. */
    private static List<List<Submission>> groups(List<Submission> submissions, Function<Submission, String> key) {
        return submissions.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.<List<Submission>>comparingInt(List::size).reversed())
                .toList();
    }

    private static int submissions(List<List<Submission>> clusters) {
        return clusters.stream().mapToInt(List::size).sum();
    }
}
