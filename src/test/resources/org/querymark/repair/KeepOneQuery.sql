-- another statement first
DELETE FROM course; SELECT name FROM student
-- as typo becomes
SELECT name FROM student

-- the last of two statements, of which the first is broken
SELECT * FROM; SELECT name FROM student;
-- as sql-rule becomes
SELECT name FROM student;

-- two queries without a semicolon
SELECT * FROM student
SELECT name FROM student
-- as sql-rule becomes
SELECT name FROM student

-- a remark before
Question 3: SELECT name FROM student
-- as typo becomes
SELECT name FROM student

-- a remark after
SELECT name FROM student; I hope this works
-- as typo becomes
SELECT name FROM student;

-- a drop of a view that was never created
SELECT name FROM student; DROP VIEW v;
-- as typo becomes
SELECT name FROM student;

-- a subquery without its brackets
SELECT name FROM student WHERE id IN SELECT id FROM enrolment
-- by another rule becomes
SELECT name FROM student WHERE id IN (SELECT id FROM enrolment)
