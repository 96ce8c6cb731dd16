package org.querymark.course.student;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Phase;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.submission.Contest;
import org.querymark.course.submission.Work;
import org.querymark.grading.Question;
import org.querymark.grading.policy.Rubric;

/** Gathers a student's progress in an assignment. */
@ApplicationScoped
class Overviews {
    @Inject
    private Records records;

    AssignmentOverview of(Seat seat) {
        CourseAssignment assignment = seat.assignment();
        boolean opened = seat.phase() != Phase.UPCOMING;
        List<QuestionProgress> questions = opened ? progress(seat) : List.of();
        boolean marksShown = opened && seat.showsMarks();
        return new AssignmentOverview(
                assignment.getId(),
                assignment.getCourse().getId(),
                assignment.getCourse().getTitle(),
                assignment.getTitle(),
                opened ? assignment.getDescription() : "",
                seat.isLearning() ? Mode.LEARNING : Mode.GRADED,
                assignment.getCounting(),
                seat.terms(),
                seat.phase(),
                seat.isPreview(),
                marksShown,
                marksShown ? sum(questions.stream().map(QuestionProgress::marks)) : null,
                sum(questions.stream().map(QuestionProgress::maxMarks)),
                questions);
    }

    private List<QuestionProgress> progress(Seat seat) {
        Rubric rubric = seat.assignment().getMarking().rubric();
        Map<Long, Work> works = new HashMap<>();
        List<CourseQuestion> questions = records.list(
                CourseQuestion.class,
                "from CourseQuestion where assignment = ?1 order by place, id",
                seat.assignment());
        records.list(
                        Work.class,
                        "from Work where question.assignment = ?1 and student.id = ?2",
                        seat.assignment(),
                        seat.accountId())
                .forEach(work -> works.put(work.getQuestion().getId(), work));
        Set<Long> accepted = Set.copyOf(
                seat.showsMarks() ? records.list(Long.class, """
                select w.id from Submission s join s.work w join w.question q
                where q.assignment = ?1 and w.student.id = ?2 and s.attempt = w.countedAttempt and s.overrideMarks >= q.marks""", seat.assignment(), seat.accountId()) : List.of());
        Map<Long, QuestionProgress.ContestState> contests = seat.isReleased() ? contests(seat) : Map.of();
        return questions.stream()
                .map(question -> {
                    Optional<Work> work = Optional.ofNullable(works.get(question.getId()));
                    Optional<Work> shown = work.filter(any -> seat.showsMarks());
                    Question written = question.getQuestion();
                    return new QuestionProgress(
                            question.getId(),
                            question.getLabel(),
                            written.text(),
                            ShownRequirement.of(written, rubric),
                            question.getMarks(),
                            work.map(Work::getAttempts).orElse(0),
                            shown.map(Work::getVerdict).orElse(null),
                            shown.map(Work::getMarks).orElse(null),
                            shown.filter(each -> accepted.contains(each.getId()))
                                    .map(Work::getVerdict)
                                    .filter(verdict -> !verdict.isRight())
                                    .isPresent(),
                            shown.filter(Work::isPending).isPresent(),
                            contests.get(question.getId()));
                })
                .toList();
    }

    /** By question. An open contest outranks an answered one. */
    private Map<Long, QuestionProgress.ContestState> contests(Seat seat) {
        return records.list(Contest.class, """
                select c from Contest c join c.submission s join s.work w
                where w.question.assignment = ?1 and w.student.id = ?2 and s.replacedById is null""", seat.assignment(), seat.accountId()).stream()
                .collect(Collectors.toMap(
                        contest ->
                                contest.getSubmission().getWork().getQuestion().getId(),
                        contest -> contest.isOpen()
                                ? QuestionProgress.ContestState.OPEN
                                : QuestionProgress.ContestState.ANSWERED,
                        (one, other) -> one == QuestionProgress.ContestState.OPEN ? one : other));
    }

    private static BigDecimal sum(Stream<@Nullable BigDecimal> marks) {
        return marks.filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
