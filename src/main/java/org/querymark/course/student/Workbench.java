package org.querymark.course.student;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.schemas.RunResult;
import org.querymark.course.schemas.SchemaGraders;
import org.querymark.course.schemas.SchemaOutline;
import org.querymark.course.schemas.SchemaScripts;
import org.querymark.course.submission.EarlierAnswers;
import org.querymark.course.submission.Submission;
import org.querymark.grading.Question;
import org.querymark.statement.text.ScriptKind;

/** Reading a question, and trying queries at no cost. */
@Stateless
public class Workbench {
    @Inject
    private Records records;

    @Inject
    private Seats seats;

    @Inject
    private Overviews overviews;

    @Inject
    private Drafts drafts;

    @Inject
    private SchemaScripts scripts;

    @Inject
    private SchemaGraders graders;

    @Inject
    private EarlierAnswers earlier;

    @Inject
    private RequestLimits limits;

    public QuestionSheet open(long questionId) {
        CourseQuestion question = records.find(CourseQuestion.class, questionId);
        Seat seat = seats.at(question);
        AssignmentOverview overview = overviews.of(seat);
        QuestionProgress progress = overview.questions().stream()
                .filter(each -> each.id() == questionId)
                .findFirst()
                .orElseThrow(RefusedException::notFound);
        SchemaOutline outline = scripts.outline(seat.assignment().getSchema());
        Question asked = question.getQuestion();
        return new QuestionSheet(
                overview,
                progress,
                ScriptKind.of(asked.answers().get(0), outline.schema().dialect()),
                asked.options(),
                outline,
                drafts.find(seat, questionId).orElse(null),
                seats.isCollected(seat, questionId) ? Integer.valueOf(0) : seat.attemptsLeft(progress.attempts()),
                seat.latePenalty());
    }

    /**
     * Returns the draft that stands afterwards. That is another writer's if they have saved one since {@code base}.
     *
     * @param base the stamp of the draft that the writer began from; empty if there was none
     */
    public Draft saveDraft(long questionId, Draft draft, String base) {
        Seat seat = seats.at(records.find(CourseQuestion.class, questionId));
        limits.count(RequestLimits.Kind.DRAFT, seat.accountId(), seat.now());
        drafts.save(seat, questionId, draft, base);
        return drafts.find(seat, questionId).orElseThrow();
    }

    /** Runs the answer on the sample data; statements on a copy of it. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public RunResult run(long questionId, String sql) {
        CourseQuestion question = records.find(CourseQuestion.class, questionId);
        Seat seat = seats.at(question);
        return limits.run(
                RequestLimits.Kind.RUN,
                seat.accountId(),
                seat.now(),
                () -> graders.run(
                        seat.assignment().getSchema(),
                        question.getQuestion(),
                        Submission.storable(sql),
                        earlier.before(question, seat.accountId())));
    }
}
