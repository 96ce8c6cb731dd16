package org.querymark.exchange.grades;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.querymark.exchange.Student;
import org.querymark.grading.Assignment;
import org.querymark.grading.Question;

/** The graded answers of a class to one assignment. Of two answers by a student to a question, the later counts. */
public final class ClassResults {
    private final Assignment assignment;
    private final Map<Student, Map<String, GradedAnswer>> byStudent = new LinkedHashMap<>();

    /** The {@code members} are listed even if they answer nothing. */
    public ClassResults(Assignment assignment, List<Student> members) {
        this.assignment = assignment;
        members.forEach(member -> byStudent.put(member, new HashMap<>()));
    }

    public void add(GradedAnswer graded) {
        byStudent
                .computeIfAbsent(graded.answer().student(), absent -> new HashMap<>())
                .put(graded.answer().question(), graded);
    }

    public Assignment assignment() {
        return assignment;
    }

    public List<Student> students() {
        return List.copyOf(byStudent.keySet());
    }

    public Optional<GradedAnswer> answer(Student student, Question question) {
        return Optional.ofNullable(byStudent.getOrDefault(student, Map.of()).get(question.id()));
    }

    public List<GradedAnswer> answers(Question question) {
        return byStudent.values().stream()
                .map(answers -> answers.get(question.id()))
                .filter(Objects::nonNull)
                .toList();
    }

    public GradeSheet.StudentMarks marks(Student student) {
        return new GradeSheet.StudentMarks(
                student,
                assignment.questions().stream()
                        .map(question -> answer(student, question)
                                .map(graded -> Mark.of(graded.grade().marks()))
                                .orElse(Mark.NOT_SUBMITTED))
                        .toList());
    }

    public GradeSheet sheet() {
        return new GradeSheet(
                assignment.title(),
                assignment.questions().stream()
                        .map(question -> new GradeSheet.Item("Question " + question.id(), question.marks()))
                        .toList(),
                students().stream().map(this::marks).toList());
    }
}
