package org.querymark.course.rubric;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Rights;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.edit.Edit;
import org.querymark.grading.ClassMistakes;
import org.querymark.grading.Grade;
import org.querymark.grading.Question;
import org.querymark.grading.policy.MistakeKeys;
import org.querymark.grading.policy.Rubric;
import org.querymark.grading.requirement.Requirement;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.Assumptions;

/** Builds rubrics from stored grades. Previews, replaced answers and those who have left the course are left out. */
@Stateless
public class RubricSheets {
    private record Graded(Submission submission, Grade grade) {}

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private SubmissionStore store;

    /** Has a line for every kind of mistake. */
    public RubricSheet ofAssignment(long assignmentId) {
        CourseAssignment assignment = rights.forStaff(CourseAssignment.class, assignmentId);
        List<Graded> answers = records
                .list(CourseQuestion.class, "from CourseQuestion where assignment = ?1 order by place", assignment)
                .stream()
                .flatMap(question -> withMistakes(question).stream())
                .toList();
        Map<MistakeKind, Integer> counts = new EnumMap<>(MistakeKind.class);
        answers.forEach(answer -> answer.grade.edits().stream()
                .map(Edit::mistake)
                .filter(Objects::nonNull)
                .map(Mistake::kind)
                .distinct()
                .forEach(kind -> counts.merge(kind, 1, Integer::sum)));
        Rubric rubric = assignment.getMarking().rubric();
        List<RubricSheet.Line> lines = Arrays.stream(MistakeKind.values())
                .map(kind -> line(new Mistake(kind, ""), counts.getOrDefault(kind, 0), null, rubric, rubric))
                .sorted(Comparator.comparingInt(line -> -line.answers()))
                .toList();
        return new RubricSheet(
                assignmentId,
                null,
                rubric,
                rubric,
                lines,
                unnamed(answers),
                advice(ClassMistakes.of(answers, Graded::grade), assignment));
    }

    /** Has a line for each mistake that was made, each requirement, and each deduction that the question sets. */
    public RubricSheet ofQuestion(long questionId) {
        CourseQuestion stored = rights.forStaff(CourseQuestion.class, questionId);
        Question question = stored.getQuestion();
        Rubric stated = question.rubric();
        Rubric inForce = stored.marking().rubric();
        List<Graded> answers = withMistakes(stored);
        ClassMistakes<Graded> mistakes = ClassMistakes.of(answers, Graded::grade);
        Map<String, RubricSheet.Line> lines = new LinkedHashMap<>();
        for (ClassMistakes.Line<Graded> made : mistakes.lines()) {
            Submission shown = made.example().submission;
            RubricSheet.Example example = new RubricSheet.Example(
                    shown.getId(), shown.getWork().getStudent().getId(), shown.getAnswer(), made.edits());
            lines.put(made.mistake().key(), line(made.mistake(), made.answers(), example, stated, inForce));
        }
        Stream.concat(
                        question.requirements().stream().map(Requirement::mistake),
                        stated.deductions().keySet().stream().flatMap(key -> MistakeKeys.parse(key).stream()))
                .forEach(mistake -> lines.putIfAbsent(mistake.key(), line(mistake, 0, null, stated, inForce)));
        CourseAssignment assignment = stored.getAssignment();
        return new RubricSheet(
                assignment.getId(),
                questionId,
                stated,
                inForce,
                List.copyOf(lines.values()),
                unnamed(answers),
                advice(mistakes, assignment));
    }

    private List<Graded> withMistakes(CourseQuestion question) {
        Set<Long> students = rights.studentIds(question.getCourse().getId());
        Map<Long, Grade> grades = store.gradesWithEdits(question.getId());
        return records.list(Submission.class, """
                        select s from Submission s join fetch s.work w join fetch w.student
                        where w.question = ?1 and s.attempt = w.countedAttempt and s.mistakesJson <> '[]' order by s.id""", question).stream()
                .filter(each -> students.contains(each.getWork().getStudent().getId()))
                .flatMap(each -> Stream.ofNullable(grades.get(each.getId())).map(grade -> new Graded(each, grade)))
                .toList();
    }

    private static RubricSheet.Line line(
            Mistake mistake, int answers, RubricSheet.@Nullable Example example, Rubric stated, Rubric inForce) {
        return new RubricSheet.Line(
                mistake.key(),
                mistake.kind(),
                answers,
                inForce.deduction(mistake),
                stated.deductions().containsKey(mistake.key()),
                inForce.prices(mistake.kind()),
                example);
    }

    private static int unnamed(List<Graded> answers) {
        return (int) answers.stream()
                .filter(answer -> answer.grade.edits().stream().anyMatch(edit -> edit.mistake() == null))
                .count();
    }

    /** Grades go on suggesting what has been adopted until their regrade reaches them. */
    private static List<ClassMistakes.Advice> advice(ClassMistakes<Graded> mistakes, CourseAssignment assignment) {
        Set<Assumptions.Assumption> assumed =
                Set.copyOf(assignment.getSchema().getAssumptions().constraints());
        return mistakes.advice().stream()
                .filter(advice -> !assumed.containsAll(advice.assumptions()))
                .toList();
    }
}
