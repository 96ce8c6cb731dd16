package org.querymark.course.archive;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table whose rows an archive holds, one JSON object a line.
 *
 * @param belongs a condition on the row {@code t} that it belongs to the course {@code ?1}
 * @param references every column that holds an id, with the table whose id it is
 * @param since the first version of the archive that has it
 */
record ArchivedTable(String name, String belongs, Map<String, String> references, int since) {
    static final String ACCOUNT = "account";
    static final String COURSE = "course";

    private static final String SCHEMA = "course_schema";
    private static final String ASSIGNMENT = "course_assignment";
    private static final String QUESTION = "course_question";

    private static final String IMPORT = "answer_import";
    private static final String OF_COURSE = "t.course_id = ?1";
    private static final String ASSIGNMENTS = "(SELECT id FROM course_assignment WHERE course_id = ?1)";
    private static final String QUESTIONS =
            "(SELECT id FROM course_question WHERE assignment_id IN " + ASSIGNMENTS + ")";
    private static final String WORKS = "(SELECT id FROM work WHERE question_id IN " + QUESTIONS + ")";
    private static final String OF_ASSIGNMENT = "t.assignment_id IN " + ASSIGNMENTS;
    private static final String OF_QUESTION = "t.question_id IN " + QUESTIONS;
    private static final String OF_WORK = "t.work_id IN " + WORKS;
    private static final String OF_SUBMISSION =
            "t.submission_id IN (SELECT id FROM submission WHERE work_id IN " + WORKS + ")";

    /** Each after those that it refers to. */
    static final List<ArchivedTable> ALL = List.of(
            new ArchivedTable(COURSE, "t.id = ?1", Map.of()),
            new ArchivedTable("enrolment", OF_COURSE, Map.of("course_id", COURSE, "account_id", ACCOUNT)),
            new ArchivedTable("removal", OF_COURSE, Map.of("course_id", COURSE, "account_id", ACCOUNT), 2),
            new ArchivedTable(SCHEMA, OF_COURSE, Map.of("course_id", COURSE)),
            new ArchivedTable(
                    "schema_script",
                    "t.schema_id IN (SELECT id FROM course_schema WHERE course_id = ?1)",
                    Map.of("schema_id", SCHEMA)),
            new ArchivedTable(ASSIGNMENT, OF_COURSE, Map.of("course_id", COURSE, "schema_id", SCHEMA)),
            new ArchivedTable("extension", OF_ASSIGNMENT, Map.of("assignment_id", ASSIGNMENT, "student_id", ACCOUNT)),
            new ArchivedTable(QUESTION, OF_ASSIGNMENT, Map.of("assignment_id", ASSIGNMENT)),
            new ArchivedTable("generated_datasets", OF_QUESTION, Map.of("question_id", QUESTION)),
            new ArchivedTable("draft", OF_QUESTION, Map.of("question_id", QUESTION, "student_id", ACCOUNT)),
            new ArchivedTable("ruling", OF_QUESTION, Map.of("question_id", QUESTION)),
            new ArchivedTable("work", OF_QUESTION, Map.of("question_id", QUESTION, "student_id", ACCOUNT)),
            new ArchivedTable(IMPORT, OF_ASSIGNMENT, Map.of("assignment_id", ASSIGNMENT, "author_id", ACCOUNT), 2),
            new ArchivedTable(
                    "submission", OF_WORK, Map.of("work_id", "work", "import_id", IMPORT, "replaced_by_id", IMPORT)),
            new ArchivedTable("submission_grade", OF_SUBMISSION, Map.of("submission_id", "submission")),
            new ArchivedTable(
                    "contest", OF_SUBMISSION, Map.of("submission_id", "submission", "answered_by_id", ACCOUNT)),
            new ArchivedTable(
                    "regrade",
                    OF_ASSIGNMENT,
                    Map.of("assignment_id", ASSIGNMENT, "question_id", QUESTION, "started_by_id", ACCOUNT)),
            new ArchivedTable(
                    "mark_change", OF_WORK, Map.of("work_id", "work", "author_id", ACCOUNT, "regrade_id", "regrade")));

    ArchivedTable(String name, String belongs, Map<String, String> references) {
        this(name, belongs, references, 1);
    }

    String file() {
        return name + ".jsonl";
    }

    String rows() {
        return " FROM " + name + " t WHERE " + belongs;
    }

    /** Queries for the ids of the accounts that its rows refer to. */
    Stream<String> accounts() {
        return references.keySet().stream()
                .filter(column -> ACCOUNT.equals(references.get(column)))
                .sorted()
                .map(column -> "SELECT t." + column + rows());
    }
}
