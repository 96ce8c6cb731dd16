package org.querymark.web.study;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.querymark.course.schemas.RunResult;
import org.querymark.course.schemas.SchemaOutline;
import org.querymark.course.student.Draft;
import org.querymark.course.student.Feedback;
import org.querymark.course.student.Feedbacks;
import org.querymark.course.student.QuestionProgress;
import org.querymark.course.student.QuestionSheet;
import org.querymark.course.student.ShownEdit;
import org.querymark.course.student.ShownResult;
import org.querymark.course.student.Submissions;
import org.querymark.course.student.SubmitOutcome;
import org.querymark.course.student.Workbench;
import org.querymark.grading.Verdict;
import org.querymark.parse.Problem;
import org.querymark.query.Span;
import org.querymark.sandbox.Dataset;
import org.querymark.schema.Schema;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** One question: the editor, free runs, submitting, and what is known of each attempt. */
@Named
@ViewScoped
public class WorkbenchPage implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final SchemaOutline NO_TABLES = new SchemaOutline(new Schema(List.of()), Dataset.EMPTY);

    /** A text that was run, or submitted and handed back, with its problem if it has one. It spent no attempt. */
    public record FreeTry(String text, @Nullable Problem problem, boolean handedBack) {}

    /** A line of the history. Its verdict and marks are null unless they are shown. */
    public record Attempt(
            long submissionId,
            int number,
            Instant submittedAt,
            boolean withheld,
            @Nullable Verdict verdict,
            boolean accepted,
            @Nullable BigDecimal marks) {
        static Attempt of(Feedback feedback) {
            ShownResult result = feedback.result();
            return new Attempt(
                    feedback.submissionId(),
                    feedback.attempt(),
                    feedback.submittedAt(),
                    feedback.status() == Feedback.Status.WITHHELD,
                    result != null ? result.verdict() : feedback.awaitsStaff() ? Verdict.UNDECIDED : null,
                    result != null && result.accepted(),
                    result == null ? null : result.marks());
        }
    }

    @Inject
    private WorkbenchTables tables;

    @Inject
    private Workbench workbench;

    @Inject
    private Submissions submissions;

    @Inject
    private Feedbacks feedbacks;

    private long questionId;
    private QuestionSheet sheet;
    private List<Attempt> history = List.of();
    private @Nullable Feedback feedback;
    private @Nullable FreeTry trial;
    private String answer = "";
    private String objection = "";

    @PostConstruct
    void open() {
        questionId = Address.id("question");
        sheet = openSheet();
        List<Feedback> attempts = loadHistory();
        Feedback latest = attempts.isEmpty() ? null : attempts.get(0);
        Draft draft = sheet.draft();
        answer = draft != null ? draft.answer() : latest != null ? latest.answer() : "";
        // Once nothing more can be submitted, the attempt of interest is a contested one, or the one that gives the
        // mark.
        feedback = Stream.<Predicate<ShownResult>>of(
                        result -> !result.contests().isEmpty(), ShownResult::counts)
                .flatMap(
                        wanted -> attempts.stream().filter(each -> each.result() != null && wanted.test(each.result())))
                .filter(each -> !isAccepting())
                .findFirst()
                .orElse(latest);
    }

    private void load() {
        sheet = openSheet();
        loadHistory();
    }

    private QuestionSheet openSheet() {
        QuestionSheet whole = workbench.open(questionId);
        tables.setOutline(whole.outline());
        return new QuestionSheet(
                whole.assignment(),
                whole.question(),
                whole.kind(),
                whole.options(),
                NO_TABLES,
                whole.draft(),
                whole.attemptsLeft(),
                whole.latePenalty());
    }

    private List<Feedback> loadHistory() {
        List<Feedback> attempts = feedbacks.history(questionId);
        history = attempts.stream().map(Attempt::of).toList();
        return attempts;
    }

    /** Also brings the attempts and the deadline up to date, which another tab or the clock may have moved. */
    public void run() {
        load();
        RunResult result = workbench.run(questionId, answer);
        tables.setRun(result);
        trial = new FreeTry(answer, result.problem(), false);
    }

    public void submit(boolean evenIfInvalid) {
        try {
            SubmitOutcome outcome = submissions.submitOnce(questionId, answer, evenIfInvalid);
            Feedback received = outcome.feedback();
            trial = received == null ? new FreeTry(answer, outcome.rejection(), true) : null;
            if (received != null) {
                feedback = received;
                PrimeFaces.current().ajax().addCallbackParam("handedIn", true);
                if (outcome.repeated()) {
                    Notices.done("This query is in already, as attempt " + received.attempt() + ". It cost no other.");
                }
            }
        } finally {
            load();
        }
    }

    public void show(long submissionId) {
        feedback = feedbacks.get(submissionId);
        objection = "";
    }

    /** Looks again at an attempt that was waiting for its grade. */
    public void refresh() {
        show(shownId());
        load();
    }

    public void revealHint() {
        feedback = feedbacks.revealHint(shownId());
    }

    public void contest() {
        feedback = feedbacks.contest(shownId(), objection);
        objection = "";
        Notices.done("Your contest is sent. The reply will appear here.");
    }

    private long shownId() {
        return Objects.requireNonNull(feedback).submissionId();
    }

    public boolean isAccepting() {
        return sheet.assignment().phase().isAccepting() && !Objects.equals(sheet.attemptsLeft(), 0);
    }

    /** The place of the shown attempt's error, which a hint's wider span would hide; without one, those of its hints. */
    public List<Span> getFaults() {
        ShownResult result = feedback == null ? null : feedback.result();
        if (result == null || result.accepted()) {
            return List.of();
        }
        Span error = result.problem() == null ? null : result.problem().span();
        return error != null
                ? List.of(error)
                : result.edits().stream()
                        .map(ShownEdit::span)
                        .filter(Objects::nonNull)
                        .toList();
    }

    /** Null at the last question. */
    public @Nullable QuestionProgress getNext() {
        return sheet.assignment().questions().stream()
                .dropWhile(question -> question.id() != questionId)
                .skip(1)
                .findFirst()
                .orElse(null);
    }

    public QuestionSheet getSheet() {
        return sheet;
    }

    public List<Attempt> getHistory() {
        return history;
    }

    public @Nullable Feedback getFeedback() {
        return feedback;
    }

    public @Nullable FreeTry getTrial() {
        return trial;
    }

    public String getAnswer() {
        return answer;
    }

    public void setAnswer(String answer) {
        this.answer = answer;
    }

    public String getObjection() {
        return objection;
    }

    public void setObjection(String objection) {
        this.objection = objection;
    }
}
