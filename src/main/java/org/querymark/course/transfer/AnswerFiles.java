package org.querymark.course.transfer;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.QuestionGraders;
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
import org.querymark.exchange.answers.AnswerReader;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.answers.Attempts;
import org.querymark.exchange.answers.Mapping;
import org.querymark.exchange.answers.Sitting;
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

    @Inject
    private QuestionGraders graders;

    /**
     * Changes nothing. Several files are taken for as many submitted files. To find the best attempts, it grades those of
     * the students who have several. A layout that is not understood gives no authors, and says why.
     */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public AnswerPreview preview(long assignmentId, List<InputFile> files, Attempts attempts, List<Mapping> mappings) {
        List<Enrolment> members = rosters.list(courseOf(assignmentId));
        Map<String, CourseQuestion> asked = new LinkedHashMap<>();
        questions.list(assignmentId).forEach(question -> asked.put(question.getLabel(), question));
        AnswerReader reader = AnswerReader.of(
                asked.values().stream().map(CourseQuestion::getQuestion).toList(), attempts, mappings);
        Answers answers = Uploads.reading(
                () -> files.size() == 1 ? reader.read(files.get(0)) : reader.read(Folder.of("the upload", files)));
        Sitting sitting = new Sitting(
                List.copyOf(asked.keySet()),
                answers.list(),
                (answer, earlier) ->
                        graders.grade(Objects.requireNonNull(asked.get(answer.question())), answer.sql(), earlier));
        List<Answer> counted =
                attempts != Attempts.BEST ? answers.list() : Attempts.best(answers.list(), sitting::grade);
        StudentMatcher students = new StudentMatcher(people(members, false));
        StudentMatcher staff = new StudentMatcher(people(members, true));
        Notes notes = new Notes();
        Map<Student, Student> matches = students.findAll(answers.students(), notes);
        Map<Student, Author> authors = new LinkedHashMap<>();
        for (Answer answer : counted) {
            Student student = answer.student();
            Optional<Student> member = Optional.ofNullable(matches.get(student));
            authors.computeIfAbsent(
                            member.orElse(student),
                            absent -> new Author(
                                    student,
                                    member.map(Student::key).orElse(null),
                                    member.map(Student::name).orElse(null),
                                    member.isPresent() || students.knows(student) || staff.knows(student)
                                            ? null
                                            : newUsername(student),
                                    new LinkedHashMap<>()))
                    .answers()
                    .put(answer.question(), answer.sql());
        }
        List<Author> found = List.copyOf(authors.values());
        return new AnswerPreview(
                files.size() == 1 ? files.get(0).name() : Words.count(files.size(), "file"),
                answers.with(
                        counted,
                        Stream.concat(answers.notes().stream(), notes.list().stream())
                                .toList()),
                found,
                imports.preview(assignmentId, collect(assignmentId, found, Map.of())),
                List.copyOf(asked.keySet()),
                people(members, false));
    }

    private static String newUsername(Student student) {
        String key = student.key().contains(" ") && !student.idNumber().isEmpty() ? student.idNumber() : student.key();
        return key.replaceAll("[ /]", ".").toLowerCase(Locale.ROOT);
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

    private static List<Student> people(List<Enrolment> members, boolean staff) {
        return members.stream()
                .filter(member -> member.getRole().isStaff() == staff)
                .map(People::student)
                .toList();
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
