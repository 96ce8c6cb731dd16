-- Rises when an account is disabled or enabled. A login that was made at a lower one has ended.
ALTER TABLE account ADD COLUMN login_edition bigint NOT NULL DEFAULT 0;

-- Those whom an instructor has removed from a course. Its join code does not let them back in.
CREATE TABLE removal (
    course_id  bigint NOT NULL REFERENCES course ON DELETE CASCADE,
    account_id bigint NOT NULL REFERENCES account,
    PRIMARY KEY (course_id, account_id)
);

INSERT INTO removal
SELECT a.course_id, w.student_id
FROM work w JOIN course_question q ON q.id = w.question_id JOIN course_assignment a ON a.id = q.assignment_id
EXCEPT SELECT course_id, account_id FROM enrolment;

-- True if its author was on the staff at the time.
ALTER TABLE submission ADD COLUMN preview boolean NOT NULL DEFAULT false;

-- The browser tab that wrote the draft, and how many changes that tab had made.
ALTER TABLE draft
    ADD COLUMN writer  text NOT NULL DEFAULT '',
    ADD COLUMN edition bigint NOT NULL DEFAULT 0;
