package org.querymark.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.querymark.course.marking.Regrade;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.Questions;
import org.querymark.course.review.Cluster;
import org.querymark.course.review.Clusters;
import org.querymark.course.review.Regrades;
import org.querymark.course.review.ReviewedSubmission;
import org.querymark.course.review.StudentWork;
import org.querymark.course.submission.Submission;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** One question's answers by cluster, and the staff's decisions on them. */
@Named
@ViewScoped
public class ClustersPage implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int GROUPS_A_PAGE = 25;

    /** The cluster that is unfolded: what the grader found in its sample, and who gave it. */
    public record Details(String key, ReviewedSubmission sample, List<Submission> members) {}

    @Inject
    private Questions questions;

    @Inject
    private Clusters clusters;

    @Inject
    private StudentWork work;

    @Inject
    private Regrades regrades;

    private final boolean allAttempts = Address.text("attempts").equals("all");
    private final boolean flaggedOnly = Address.text("show").equals("flagged");
    private CourseQuestion question;
    private List<CourseQuestion> siblings = List.of();
    private Slice<ClusterGroup> groups;
    private @Nullable Details details;
    private @Nullable Regrade regrade;
    private @Nullable ClusterGroup chosen;
    private @Nullable BigDecimal marks;
    private String comment = "";

    @PostConstruct
    void open() {
        question = questions.get(Address.id("question"));
        siblings = questions.list(question.getAssignment().getId());
        groups = Slice.asked(listGroups(), GROUPS_A_PAGE);
        regrade = runningRegrade();
    }

    private List<ClusterGroup> listGroups() {
        return ClusterGroup.of(clusters.list(question.getId(), allAttempts).stream()
                .filter(cluster -> !flaggedOnly || cluster.isFlagged())
                .toList());
    }

    private @Nullable Regrade runningRegrade() {
        return regrades.list(question.getAssignment().getId()).stream()
                .filter(each -> !each.isFinished())
                .findFirst()
                .orElse(null);
    }

    private void reload() {
        question = questions.get(question.getId());
        groups = groups.within(listGroups(), GROUPS_A_PAGE);
        details = null;
    }

    public void toggle(Cluster cluster) {
        details = details != null && details.key().equals(cluster.key())
                ? null
                : new Details(
                        cluster.key(),
                        work.get(cluster.sampleId()),
                        clusters.members(question.getId(), cluster.key(), allAttempts));
    }

    public void choose(Cluster cluster) {
        chooseAll(new ClusterGroup(List.of(cluster)));
    }

    /** The comment of an override is not the reason for lifting it. */
    public void chooseToAccept(Cluster cluster) {
        choose(cluster);
        comment = "";
    }

    public void chooseAll(ClusterGroup group) {
        Cluster first = group.first();
        chosen = group;
        marks = first.overrideMarks() != null ? first.overrideMarks() : first.highestMarks();
        comment = first.comment();
    }

    public void override() {
        decide(marks);
        Notices.done("The marks are set.");
    }

    public void lift() {
        decide(null);
        Notices.done("The grader’s marks count again.");
    }

    private void decide(@Nullable BigDecimal decided) {
        clusters.override(question.getId(), Objects.requireNonNull(chosen).editions(), decided, comment);
        reload();
        // If the answer is lost on its way, the next press must not conflict with this one.
        Set<String> keys = chosen.editions().keySet();
        List<Cluster> decidedOn = clusters.list(question.getId(), true).stream()
                .filter(cluster -> keys.contains(cluster.key()))
                .toList();
        chosen = decidedOn.isEmpty() ? chosen : new ClusterGroup(decidedOn);
    }

    public void accept() {
        Cluster cluster = Objects.requireNonNull(chosen).first();
        clusters.accept(question.getId(), cluster.key(), cluster.edition(), comment);
        regrade = regrades.list(question.getAssignment().getId()).stream()
                .findFirst()
                .orElse(null);
        reload();
    }

    public void watchRegrade() {
        regrade = regrades.get(Objects.requireNonNull(regrade).getId());
        if (regrade.isFinished()) {
            reload();
            PrimeFaces.current().ajax().update("clusters", "question");
        }
    }

    public boolean isAllAttempts() {
        return allAttempts;
    }

    public boolean isFlaggedOnly() {
        return flaggedOnly;
    }

    public CourseQuestion getQuestion() {
        return question;
    }

    public List<CourseQuestion> getSiblings() {
        return siblings;
    }

    public Slice<ClusterGroup> getGroups() {
        return groups;
    }

    public @Nullable Details getDetails() {
        return details;
    }

    public @Nullable Regrade getRegrade() {
        return regrade;
    }

    public @Nullable ClusterGroup getChosen() {
        return chosen;
    }

    public @Nullable BigDecimal getMarks() {
        return marks;
    }

    public void setMarks(@Nullable BigDecimal marks) {
        this.marks = marks;
    }

    public String getComment() {
        return comment;
    }

    public void setComment(String comment) {
        this.comment = comment;
    }
}
