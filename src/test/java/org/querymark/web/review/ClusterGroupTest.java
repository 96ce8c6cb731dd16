package org.querymark.web.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.querymark.course.review.Cluster;
import org.querymark.grading.Verdict;

class ClusterGroupTest {
    private static Cluster cluster(int size, String... mistakes) {
        return new Cluster(
                "key", 0, Verdict.WRONG, false, size, 1, "SELECT 1", List.of(mistakes), size, 0, null, null, null, "");
    }

    @Test
    void neighboursWithTheSameEditsAreOneGroup() {
        List<Cluster> listed = List.of(
                cluster(5, "Add `DISTINCT`"), cluster(2, "Add `DISTINCT`"), cluster(4, "Add `DISTINCT`", "Remove `b`"));

        assertThat(ClusterGroup.of(listed)).extracting(ClusterGroup::size).containsExactly(7, 4);
    }

    @Test
    void unprovedAnswersAreReviewedTogether() {
        Cluster passed =
                new Cluster("key", 0, Verdict.PASSED, false, 1, 1, "SELECT 1", List.of(), 0, 0, null, null, null, "");

        assertThat(ClusterGroup.of(List.of(passed, passed, cluster(3))))
                .extracting(ClusterGroup::size)
                .containsExactly(2, 3);
    }

    @Test
    void clustersWithoutEditsHaveNothingInCommon() {
        assertThat(ClusterGroup.of(List.of(cluster(3), cluster(1))))
                .extracting(ClusterGroup::size)
                .containsExactly(3, 1);
    }
}
