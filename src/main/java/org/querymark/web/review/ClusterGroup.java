package org.querymark.web.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.querymark.course.review.Cluster;

/** Clusters whose answers need the same edits. A cluster without edits is a group of its own. */
public record ClusterGroup(List<Cluster> clusters) {
    /** The groups of clusters that are listed with those of the same mistakes side by side. */
    static List<ClusterGroup> of(List<Cluster> listed) {
        List<ClusterGroup> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= listed.size(); end++) {
            List<String> mistakes = listed.get(start).mistakes();
            if (end == listed.size()
                    || mistakes.isEmpty()
                    || !mistakes.equals(listed.get(end).mistakes())) {
                groups.add(new ClusterGroup(List.copyOf(listed.subList(start, end))));
                start = end;
            }
        }
        return groups;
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
