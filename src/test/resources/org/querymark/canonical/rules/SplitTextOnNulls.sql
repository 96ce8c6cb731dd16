-- A separator only between two values
SELECT concat_ws(' ', name, email) FROM student
=> SELECT CASE WHEN email IS NULL THEN CAST(name AS text) ELSE CAST(name AS text) || ' ' || CAST(email AS text) END AS concat_ws FROM student

-- CONCAT keeps the padding of a char(n)
SELECT concat(grade, '!') FROM enrolment WHERE grade IS NOT NULL
!= SELECT grade || '!' FROM enrolment WHERE grade IS NOT NULL
