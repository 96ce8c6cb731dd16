package org.querymark.course.student;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Phase;
import org.querymark.course.question.CourseQuestion;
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
                            shown.map(Work::getMarks).orElse(null));
                })
                .toList();
    }

    private static BigDecimal sum(Stream<@Nullable BigDecimal> marks) {
        return marks.filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
