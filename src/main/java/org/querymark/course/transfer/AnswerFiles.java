package org.querymark.course.transfer;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.Questions;
import org.querymark.course.review.AnswerImports;
import org.querymark.course.review.CollectedAnswer;
import org.querymark.course.review.ImportOptions;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Rights;
import org.querymark.course.roster.RosterEntry;
import org.querymark.course.roster.Rosters;
import org.querymark.course.transfer.AnswerPreview.Author;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.Student;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.roster.StudentMatcher;

/** Takes a file of answers into an assignment, so that an exam that was sat elsewhere is graded here. */
@Stateless
public class AnswerFiles {
    /**
     * What an import did.
     *
     * @param unchanged answers that were there already
     * @param ofStrangers answers that were left out, since their authors are not students of the course
     */
    public record Imported(int stored, int unchanged, int ofStrangers, int enrolled) {}

    @Inject
    private Rights rights;

    @Inject
    private Rosters rosters;

    @Inject
    private Questions questions;

    @Inject
    private AnswerImports imports;

    /** Changes nothing. Several files are taken for the .sql files of as many students. */
    public AnswerPreview preview(long assignmentId, List<InputFile> files) {
        List<Enrolment> members = rosters.list(courseOf(assignmentId));
        List<String> labels = questions.list(assignmentId).stream()
                .map(CourseQuestion::getLabel)
                .toList();
        Answers answers = Uploads.reading(() -> files.size() == 1
                ? Answers.read(files.get(0), labels)
                : Answers.read(Folder.of("the upload", files), labels));
        StudentMatcher students = matcher(members, true);
        StudentMatcher staff = matcher(members, false);
        Map<Student, Optional<Student>> matches = new HashMap<>();
        Map<Student, Author> authors = new LinkedHashMap<>();
        Notes notes = new Notes();
        notes.addAll(answers.notes());
        for (Answer answer : answers.list()) {
            Student student = answer.student();
            Optional<Student> member = matches.computeIfAbsent(student, students::find);
            Author author = authors.computeIfAbsent(
                    member.orElse(student),
                    absent -> new Author(
                            student,
                            member.map(Student::key).orElse(null),
                            member.map(Student::name).orElse(null),
                            students.knows(student) || staff.knows(student)
                                    ? null
                                    : student.key().replace(' ', '.').toLowerCase(Locale.ROOT),
                            new LinkedHashMap<>()));
            if (!author.student().equals(student)) {
                notes.add(
                        student.key(),
                        "this is the same student as " + author.student().key() + ". The later answers count.");
            }
            author.answers().put(answer.question(), answer.sql());
        }
        List<Author> found = List.copyOf(authors.values());
        return new AnswerPreview(
                files.size() == 1 ? files.get(0).name() : Words.count(files.size(), "file"),
                found,
                answers.leftOut(),
                imports.preview(assignmentId, collect(assignmentId, found, Map.of())),
                notes.list());
    }

    /** Does all of it or nothing. The answers are graded in the background. */
    public Imported store(long assignmentId, AnswerPreview preview, boolean enrolStrangers, ImportOptions options) {
        long courseId = courseOf(assignmentId);
        Map<Student, RosterEntry> newcomers = new LinkedHashMap<>();
        for (Author author : preview.authors()) {
            if (enrolStrangers && author.newUsername() != null) {
                newcomers.put(
                        author.student(),
                        People.entry(author.newUsername(), author.student().label(), author.student()));
            }
        }
        rosters.enrol(courseId, List.copyOf(newcomers.values()));
        List<CollectedAnswer> collected = collect(assignmentId, preview.authors(), newcomers);
        int stored = imports.store(assignmentId, collected, options);
        return new Imported(stored, collected.size() - stored, preview.answers() - collected.size(), newcomers.size());
    }

    private List<CollectedAnswer> collect(
            long assignmentId, List<Author> authors, Map<Student, RosterEntry> newcomers) {
        Map<String, Long> accounts = rosters.list(courseOf(assignmentId)).stream()
                .map(Enrolment::getAccount)
                .collect(Collectors.toMap(Account::getUsername, Account::getId));
        Map<String, Long> questionIds = questions.list(assignmentId).stream()
                .collect(Collectors.toMap(CourseQuestion::getLabel, CourseQuestion::getId));
        List<CollectedAnswer> collected = new ArrayList<>();
        for (Author author : authors) {
            RosterEntry newcomer = newcomers.get(author.student());
            String username =
                    newcomer == null ? author.username() : newcomer.profile().username();
            if (username != null) {
                author.answers()
                        .forEach((label, sql) -> collected.add(
                                new CollectedAnswer(still(accounts, username), still(questionIds, label), sql)));
            }
        }
        return collected;
    }

    private long courseOf(long assignmentId) {
        return rights.forInstructor(CourseAssignment.class, assignmentId)
                .getCourse()
                .getId();
    }

    private static StudentMatcher matcher(List<Enrolment> members, boolean students) {
        return new StudentMatcher(members.stream()
                .filter(member -> member.getRole().isStaff() != students)
                .map(People::student)
                .toList());
    }

    private static long still(Map<String, Long> ids, String key) {
        Long id = ids.get(key);
        if (id == null) {
            throw new RefusedException(
                    RefusedException.Reason.CONFLICT,
                    "The roster or the questions changed after the preview. Read the file again.");
        }
        return id;
    }
}
