title: Querying a university
schema: schema.sql
sampleData: data.sql
questions:
  - id: "1"
    text: List the code and title of each course that is worth **at least** 15 credits.
    marks: 4
    answers:
      - SELECT course_code, title FROM course WHERE credits >= 15

  - id: "2"
    text: List the id and name of each student who has not chosen a major.
    marks: 4
    answers:
      - SELECT student_id, name FROM student WHERE major IS NULL

  - id: "3"
    text: >-
      List the title and credits of each course with `Data` anywhere in its title. Put the courses with the most
      credits first, and sort those with equal credits by title.
    marks: 5
    answers:
      - |-
        SELECT title, credits
        FROM course
        WHERE title LIKE '%Data%'
        ORDER BY credits DESC, title

  - id: "4"
    text: For each lecturer whose department is on the `Riverside` campus, show their name and the department's name.
    marks: 5
    answers:
      - |-
        SELECT l.name, d.dept_name
        FROM lecturer l
        JOIN department d ON d.dept_code = l.dept_code
        WHERE d.campus = 'Riverside'

  - id: "5"
    text: List the id and name of each student who has enrolled in an offering of `COMP110`. Show each student once.
    marks: 6
    weights:
      distinct: 2
    answers:
      - |-
        SELECT DISTINCT s.student_id, s.name
        FROM student s
        JOIN enrolment e ON e.student_id = s.student_id
        JOIN offering o ON o.offering_id = e.offering_id
        WHERE o.course_code = 'COMP110'

  - id: "6"
    text: For each lecturer who earns more than their mentor, show their name and the mentor's name, in that order.
    marks: 6
    options:
      columnOrderCounts: true
    answers:
      - |-
        SELECT l.name, m.name
        FROM lecturer l
        JOIN lecturer m ON m.lecturer_id = l.mentor_id
        WHERE l.salary > m.salary

  - id: "7"
    text: For each department that has lecturers, show its code, their number and their highest salary.
    marks: 6
    answers:
      - |-
        SELECT dept_code, count(*), max(salary)
        FROM lecturer
        GROUP BY dept_code

  - id: "8"
    text: >-
      Show the id and the average score of each offering that has at least three scores. An enrolment whose exam is
      not marked yet has no score.
    marks: 7
    answers:
      - |-
        SELECT offering_id, avg(score)
        FROM enrolment
        GROUP BY offering_id
        HAVING count(score) >= 3

  - id: "9"
    text: >-
      For **every** department, show its name and the number of students who major in it. Show 0 for a department
      without any.
    marks: 7
    answers:
      - |-
        SELECT d.dept_name, count(s.student_id)
        FROM department d
        LEFT JOIN student s ON s.major = d.dept_code
        GROUP BY d.dept_name
      - |-
        SELECT d.dept_name, (SELECT count(*) FROM student s WHERE s.major = d.dept_code)
        FROM department d

  - id: "10"
    text: List the id and name of each lecturer who is nobody's tutor.
    marks: 7
    answers:
      - |-
        SELECT l.lecturer_id, l.name
        FROM lecturer l
        WHERE NOT EXISTS (SELECT * FROM student s WHERE s.tutor_id = l.lecturer_id)

  - id: "11"
    text: List the codes of the courses that were offered in both 2024 and 2025. Show each code once.
    marks: 7
    answers:
      - |-
        SELECT course_code FROM offering WHERE year = 2024
        INTERSECT
        SELECT course_code FROM offering WHERE year = 2025

  - id: "12"
    text: Show the name and salary of each lecturer who earns more than the average of their own department.
    marks: 8
    answers:
      - |-
        SELECT l.name, l.salary
        FROM lecturer l
        WHERE l.salary > (SELECT avg(c.salary) FROM lecturer c WHERE c.dept_code = l.dept_code)

  - id: "13"
    text: >-
      For each offering that has scores, show its id, the name of the student with the best score, and that score.
      If several students share the best score, show them all.
    marks: 8
    answers:
      - |-
        SELECT e.offering_id, s.name, e.score
        FROM enrolment e
        JOIN student s ON s.student_id = e.student_id
        WHERE e.score = (SELECT max(b.score) FROM enrolment b WHERE b.offering_id = e.offering_id)

  - id: "14"
    text: >-
      List the id and name of each student who has enrolled in **every** course of the department `MATH`. If it has
      no courses, that is true of all students.
    marks: 10
    answers:
      - |-
        SELECT s.student_id, s.name
        FROM student s
        WHERE NOT EXISTS (
            SELECT * FROM course c
            WHERE c.dept_code = 'MATH'
              AND NOT EXISTS (
                  SELECT * FROM enrolment e
                  JOIN offering o ON o.offering_id = e.offering_id
                  WHERE e.student_id = s.student_id AND o.course_code = c.course_code))

  - id: "15"
    text: >-
      List the code of each course that `COMP340` needs, directly or through any number of other courses. Show each
      code once.
    marks: 10
    answers:
      - |-
        WITH RECURSIVE needed (code) AS (
            SELECT needs_code FROM requirement WHERE course_code = 'COMP340'
            UNION
            SELECT r.needs_code FROM requirement r JOIN needed n ON r.course_code = n.code
        )
        SELECT code FROM needed
