-- a table inside a subquery
SELECT student.name FROM (SELECT name FROM student) t
-- becomes
SELECT t.name FROM (SELECT name FROM student) t

-- a table that has an alias
SELECT student.name FROM student s
-- becomes
SELECT s.name FROM student s

-- a table inside a join that has an alias
SELECT s.name FROM (student s NATURAL JOIN enrolment) j
-- becomes
SELECT j.name FROM (student s NATURAL JOIN enrolment) j

-- the column is the other table's
SELECT e.name FROM student s JOIN enrolment e ON s.id = e.id
-- becomes
SELECT s.name FROM student s JOIN enrolment e ON s.id = e.id

-- an alias that was never given
SELECT s.name FROM student
-- becomes
SELECT s.name FROM student s

-- an underscore for the dot
SELECT student_name FROM student
-- becomes
SELECT student.name FROM student
