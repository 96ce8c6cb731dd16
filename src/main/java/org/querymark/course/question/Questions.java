package org.querymark.course.question;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Caller;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.GradingChanged;
import org.querymark.course.assignment.MarksChanged;
import org.querymark.course.roster.Rights;
import org.querymark.grading.Question;

/** Creating and editing questions. Model answers are run, and datasets generated, before anything is stored. */
@Stateless
public class Questions {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private QuestionGraders graders;

    @Inject
    private Event<GradingChanged> changed;

    @Inject
    private Consent consent;

    @Inject
    private Event<MarksChanged> marksChanged;

    public List<CourseQuestion> list(long assignmentId) {
        return inOrder(records, rights.forStaff(CourseAssignment.class, assignmentId));
    }

    public CourseQuestion get(long questionId) {
        return rights.forStaff(CourseQuestion.class, questionId);
    }

    /** Adds it after the others. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public CourseQuestion create(long assignmentId, Question question) {
        CourseQuestion.requireSound(question);
        CourseAssignment assignment = rights.forInstructor(CourseAssignment.class, assignmentId);
        GeneratedDatasets datasets = graders.generate(assignment, question);
        return records.inTransaction(() -> {
            List<CourseQuestion> others = inOrder(records, records.lock(CourseAssignment.class, assignmentId));
            requireFreeLabel(others, question.id());
            int place = others.stream().mapToInt(CourseQuestion::getPlace).max().orElse(0) + 1;
            CourseQuestion created = records.add(new CourseQuestion(assignment, place, question));
            datasets.store(records, created.getId());
            marksChanged.fire(new MarksChanged(assignmentId, null));
            return created;
        });
    }

    /** Its submissions are regraded, unless only the label or the text changes. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public CourseQuestion update(long questionId, long version, Question question) {
        CourseQuestion.requireSound(question);
        CourseAssignment assignment =
                rights.forInstructor(CourseQuestion.class, questionId).getAssignment();
        GeneratedDatasets datasets = graders.generate(assignment, question);
        return records.inTransaction(() -> {
            records.lock(CourseAssignment.class, assignment.getId());
            CourseQuestion stored = records.edit(CourseQuestion.class, questionId, version, "question");
            if (!stored.getLabel().equals(question.id())) {
                requireFreeLabel(inOrder(records, assignment), question.id());
            }
            boolean regrade = !gradedPart(stored.getQuestion()).equals(gradedPart(question));
            stored.change(question);
            datasets.store(records, questionId);
            if (regrade) {
                changed.fire(new GradingChanged(
                        assignment.getId(), questionId, caller.account(), "Question " + question.id() + " was edited"));
                consent.ask();
            }
            return stored;
        });
    }

    /** Moves it towards the end by so many places, or towards the start if the number is negative. */
    public void move(long questionId, int places) {
        long assignmentId = rights.forInstructor(CourseQuestion.class, questionId)
                .getAssignment()
                .getId();
        List<Long> ids = inOrder(records, records.lock(CourseAssignment.class, assignmentId)).stream()
                .map(CourseQuestion::getId)
                .collect(Collectors.toCollection(ArrayList::new));
        long wanted = (long) ids.indexOf(questionId) + places;
        ids.remove(Long.valueOf(questionId));
        ids.add((int) Math.max(0, Math.min(ids.size(), wanted)), questionId);
        for (int i = 0; i < ids.size(); i++) {
            records.execute("UPDATE course_question SET place = ?2 WHERE id = ?1", ids.get(i), i + 1);
        }
    }

    /** Refused once a student has answered it. */
    public void delete(long questionId, long version) {
        rights.forInstructor(CourseQuestion.class, questionId);
        // Holds back a first submission that is on its way, so that it cannot be acknowledged and then deleted.
        records.rows("SELECT id FROM course_question WHERE id = ?1 FOR UPDATE", questionId);
        CourseQuestion question = records.edit(CourseQuestion.class, questionId, version, "question");
        if (records.count(
                        "select count(w) from Work w where w.question = ?1 and w.preview = false and w.attempts > 0",
                        question)
                > 0) {
            throw RefusedException.invalid(
                    "Students have answered this question. Give it 0 marks to leave it out of the total.");
        }
        records.remove(question);
        marksChanged.fire(new MarksChanged(question.getAssignment().getId(), null));
    }

    static List<CourseQuestion> inOrder(Records records, CourseAssignment assignment) {
        return records.list(
                CourseQuestion.class, "from CourseQuestion where assignment = ?1 order by place, id", assignment);
    }

    private static void requireFreeLabel(List<CourseQuestion> others, String label) {
        if (others.stream().anyMatch(other -> other.getLabel().equals(label))) {
            throw RefusedException.invalid("Another question of this assignment has the label \"" + label + "\".");
        }
    }

    private static List<Object> gradedPart(Question question) {
        return List.of(
                question.marks().stripTrailingZeros(),
                question.answers(),
                question.acceptedAnswers(),
                question.weights(),
                question.options(),
                question.datasets(),
                question.rubric(),
                question.requirements());
    }
}
