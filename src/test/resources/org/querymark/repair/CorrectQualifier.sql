-- a table inside a subquery
SELECT student.name FROM (SELECT name FROM student) t
-- as wrong-name becomes
SELECT t.name FROM (SELECT name FROM student) t

-- a table that has an alias
SELECT student.name FROM student s
-- as wrong-name becomes
SELECT s.name FROM student s

-- a table inside a join that has an alias
SELECT s.name FROM (student s NATURAL JOIN enrolment) j
-- as wrong-name becomes
SELECT j.name FROM (student s NATURAL JOIN enrolment) j

-- the column is the other table's
SELECT e.name FROM student s JOIN enrolment e ON s.id = e.id
-- as wrong-name becomes
SELECT s.name FROM student s JOIN enrolment e ON s.id = e.id

-- an alias that was never given
SELECT s.name FROM student
-- as wrong-name becomes
SELECT s.name FROM student s

-- an underscore for the dot
SELECT student_name FROM student
-- as typo becomes
SELECT student.name FROM student

-- a table that is missing from FROM
SELECT student.name FROM student WHERE student.id = enrolment.id
-- by another rule becomes
SELECT student.name FROM student, enrolment WHERE student.id = enrolment.id
