title: Changing data and defining tables
schema: schema.sql
sampleData: data.sql
questions:
  - id: "1"
    text: Add the department `MUSI`, whose name is `Music`, on the campus `Old Town`.
    marks: 4
    answers:
      - INSERT INTO department VALUES ('MUSI', 'Music', 'Old Town')

  - id: "2"
    text: Raise by 2000 the salary of each lecturer who earns **at most** 67000.
    marks: 4
    answers:
      - UPDATE lecturer SET salary = salary + 2000 WHERE salary <= 67000

  - id: "3"
    text: Delete each student who has never enrolled in anything.
    marks: 6
    answers:
      - |-
        DELETE FROM student s
        WHERE NOT EXISTS (SELECT * FROM enrolment e WHERE e.student_id = s.student_id)

  - id: "4"
    text: >-
      Credits are being revised. A course with 15 or more gains 5, and any other has its credits doubled. No course is
      changed twice.
    marks: 6
    answers:
      - |-
        UPDATE course SET credits = credits + 5 WHERE credits >= 15;
        UPDATE course SET credits = credits * 2 WHERE credits < 15

  - id: "5"
    text: >-
      Create a view `pass (student_id, course_code)`. It has each student with each course in which they have scored 50
      or more, once.
    marks: 6
    answers:
      - |-
        CREATE VIEW pass (student_id, course_code) AS
        SELECT DISTINCT e.student_id, o.course_code
        FROM enrolment e JOIN offering o ON o.offering_id = e.offering_id
        WHERE e.score >= 50

  - id: "6"
    text: >-
      Create a view `progress (student_id, courses)` with the number of courses that each student has passed, if there
      are any. You may read your view `pass`, once you have submitted it.
    marks: 6
    answers:
      - |-
        CREATE VIEW progress (student_id, courses) AS
        SELECT student_id, count(*)
        FROM (SELECT DISTINCT e.student_id, o.course_code
              FROM enrolment e JOIN offering o ON o.offering_id = e.offering_id
              WHERE e.score >= 50) AS pass
        GROUP BY student_id

  - id: "7"
    text: >-
      Create a table `review` with the columns `student_id`, `course_code`, `stars` and `remark`. A student reviews a
      course once at most, and both must exist. A student's reviews go when the student is deleted. `stars` is a whole
      number from 1 to 5. Only the remark may be NULL.
    marks: 8
    answers:
      - |-
        CREATE TABLE review (
            student_id  integer REFERENCES student ON DELETE CASCADE,
            course_code varchar(8) REFERENCES course,
            stars       integer NOT NULL CHECK (stars BETWEEN 1 AND 5),
            remark      text,
            PRIMARY KEY (student_id, course_code)
        )

  - id: "8"
    text: >-
      Give `offering` a column `places`: a whole number above 0 that is never NULL. It is 60 for the offerings that are
      there, and for any that is inserted without it.
    marks: 6
    answers:
      - ALTER TABLE offering ADD COLUMN places integer NOT NULL DEFAULT 60 CHECK (places > 0)
