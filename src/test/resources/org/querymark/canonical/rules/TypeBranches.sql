-- Numbers and NULL
SELECT id, NULL FROM student UNION SELECT count(*), max(title) FROM course
=> SELECT CAST(student.id AS bigint) AS id, CAST(NULL AS text) FROM student UNION SELECT count(*), max(course.title) FROM course

-- A char(n) drops the blanks of a varchar
SELECT count(*) FROM (SELECT grade FROM enrolment UNION SELECT code FROM school) u
!= SELECT count(*) FROM (SELECT code FROM school UNION SELECT grade FROM enrolment) u
