-- a table that is named
SELECT name FROM student WHERE student.id = enrolment.id
-- as sql-rule becomes
SELECT name FROM student, enrolment WHERE student.id = enrolment.id

-- a table whose column is used
SELECT name, grade FROM student
-- as missing-table becomes
SELECT name, grade FROM student, enrolment

-- no FROM
SELECT name WHERE salary > 1
-- as missing-table becomes
SELECT name FROM teacher WHERE salary > 1

-- an empty FROM
SELECT * FROM WHERE budget > 1
-- as missing-table becomes
SELECT * FROM school WHERE budget > 1

-- nothing after JOIN
SELECT name, grade FROM student JOIN USING (id)
-- as missing-table becomes
SELECT name, grade FROM student JOIN enrolment USING (id)

-- a table that its alias hides
SELECT student.name FROM student s
-- by another rule becomes
SELECT s.name FROM student s
