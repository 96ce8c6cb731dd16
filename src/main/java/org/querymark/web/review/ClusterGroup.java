package org.querymark.web.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.querymark.course.review.Cluster;
import org.querymark.grading.Verdict;

/** Clusters whose answers have the same mistakes, or that passed without a proof. Any other is a group of its own. */
public record ClusterGroup(List<Cluster> clusters) {
    /** Unproved answers can be very many, and pages are counted in groups. */
    private static final int MAX_UNPROVED = 20;

    /** The groups of clusters that are listed with those of the same mistakes side by side. */
    static List<ClusterGroup> of(List<Cluster> listed) {
        List<ClusterGroup> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= listed.size(); end++) {
            if (end == listed.size()
                    || !belongTogether(listed.get(start), listed.get(end))
                    || (isUnproved(listed.get(start)) && end - start == MAX_UNPROVED)) {
                groups.add(new ClusterGroup(List.copyOf(listed.subList(start, end))));
                start = end;
            }
        }
        return groups;
    }

    private static boolean belongTogether(Cluster one, Cluster other) {
        return (isUnproved(one) || isUnproved(other))
                ? one.verdict() == other.verdict()
                : !one.mistakes().isEmpty() && one.mistakes().equals(other.mistakes());
    }

    private static boolean isUnproved(Cluster cluster) {
        return cluster.verdict() == Verdict.PASSED;
    }

    public boolean unproved() {
        return isUnproved(first());
    }

    public Cluster first() {
        return clusters.get(0);
    }

    /** How many answers they hold. */
    public int size() {
        return clusters.stream().mapToInt(Cluster::size).sum();
    }

    Map<String, Long> editions() {
        return clusters.stream().collect(Collectors.toMap(Cluster::key, Cluster::edition));
    }
}
