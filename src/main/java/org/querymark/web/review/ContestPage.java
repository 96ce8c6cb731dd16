package org.querymark.web.review;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.course.review.Contests;
import org.querymark.course.review.ReviewedSubmission;
import org.querymark.course.review.StudentWork;
import org.querymark.course.submission.Contest;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** One contest, with the grader's evidence beside it, and the reply. */
@Named
@ViewScoped
public class ContestPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Contests contests;

    @Inject
    private StudentWork work;

    private Contest contest;
    private ReviewedSubmission reviewed;
    private @Nullable BigDecimal marks;
    private String reply = "";

    @PostConstruct
    void open() {
        contest = contests.get(Address.id("contest"));
        reviewed = work.get(contest.getSubmission().getId());
    }

    public void answer() {
        try {
            contest = contests.answer(
                    contest.getId(), contest.getVersion(), reviewed.submission().getMarksBeforePenalty(), marks, reply);
        } finally {
            reviewed = work.get(reviewed.submission().getId());
        }
        Notices.done("Your reply is sent.");
        Address.goTo("/review/contests?course=" + contest.getCourse().getId());
    }

    public Contest getContest() {
        return contest;
    }

    public ReviewedSubmission getReviewed() {
        return reviewed;
    }

    public @Nullable BigDecimal getMarks() {
        return marks;
    }

    public void setMarks(@Nullable BigDecimal marks) {
        this.marks = marks;
    }

    public String getReply() {
        return reply;
    }

    public void setReply(String reply) {
        this.reply = reply;
    }
}
