-- another statement first
USE college; SELECT name FROM student
-- becomes
SELECT name FROM student

-- the last of two statements, of which the first is broken
SELECT * FROM; SELECT name FROM student;
-- becomes
SELECT name FROM student;

-- two queries without a semicolon
SELECT * FROM student
SELECT name FROM student
-- becomes
SELECT name FROM student

-- a remark before
Question 3: SELECT name FROM student
-- becomes
SELECT name FROM student

-- a remark after
SELECT name FROM student; I hope this works
-- becomes
SELECT name FROM student;

-- a drop of a view that was never created
SELECT name FROM student; DROP VIEW v;
-- becomes
SELECT name FROM student;
