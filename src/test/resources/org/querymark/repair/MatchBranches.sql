-- a column that the other side can return too
SELECT id, name FROM student UNION SELECT id FROM teacher
-- as sql-rule becomes
SELECT id, name FROM student UNION SELECT id, name FROM teacher

-- a star on one side
SELECT id FROM student EXCEPT SELECT * FROM enrolment
-- as sql-rule becomes
SELECT id FROM student EXCEPT SELECT id FROM enrolment

-- sorted by a table's column
SELECT s.id FROM student s UNION SELECT id FROM teacher ORDER BY s.id
-- as wrong-name becomes
SELECT s.id FROM student s UNION SELECT id FROM teacher ORDER BY id
