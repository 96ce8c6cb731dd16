package org.querymark.web.teach;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.Bundles;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.Publishing;
import org.querymark.course.question.Questions;
import org.querymark.course.review.StudentWork;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Membership;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** An assignment's questions, and its way from draft to release. */
@Named
@ViewScoped
public class TeachAssignmentPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Assignments assignments;

    @Inject
    private Questions questionService;

    @Inject
    private Publishing publishing;

    @Inject
    private Bundles bundles;

    @Inject
    private Courses courses;

    @Inject
    private StudentWork work;

    private final long id = Address.id("assignment");
    private CourseAssignment assignment;
    private List<CourseQuestion> questions = List.of();
    private long copyTo;
    private boolean answered;

    @PostConstruct
    void load() {
        assignment = assignments.get(id);
        questions = questionService.list(id);
        copyTo = assignment.getCourse().getId();
        answered = !work.page(id, 0, 1).isEmpty();
    }

    public void publish() {
        boolean wasReleased = assignment.getState() == AssignmentState.RELEASED;
        assignment = publishing.publish(id, assignment.getVersion());
        Notices.done(wasReleased ? "The release is taken back." : "Students can now see the assignment.");
    }

    public void withdraw() {
        assignment = publishing.withdraw(id, assignment.getVersion());
        Notices.done("It is a draft again, and hidden from students.");
    }

    public void release() {
        assignment = publishing.release(id, assignment.getVersion());
        Notices.done("The marks are released.");
    }

    public void move(CourseQuestion question, int places) {
        questionService.move(question.getId(), places);
        questions = questionService.list(id);
    }

    public void copy() {
        CourseAssignment copy = bundles.copy(id, copyTo);
        Notices.done("This is the copy. Give it its times.");
        Address.goTo("/teach/assignment-settings?assignment=" + copy.getId());
    }

    public List<Membership> getOwnCourses() {
        return courses.mine().stream()
                .filter(membership -> membership.role().isInstructor())
                .toList();
    }

    public BigDecimal getMaxMarks() {
        return questions.stream().map(CourseQuestion::getMarks).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public CourseAssignment getAssignment() {
        return assignment;
    }

    public List<CourseQuestion> getQuestions() {
        return questions;
    }

    public long getCopyTo() {
        return copyTo;
    }

    public void setCopyTo(long copyTo) {
        this.copyTo = copyTo;
    }

    public boolean isAnswered() {
        return answered;
    }
}
