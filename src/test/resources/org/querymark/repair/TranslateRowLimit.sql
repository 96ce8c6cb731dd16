-- TOP
SELECT TOP 3 name FROM student ORDER BY credits;
-- as other-dialect becomes
SELECT name FROM student ORDER BY credits LIMIT 3;

-- ROWNUM
SELECT name FROM student WHERE id > 1 AND ROWNUM < 4
-- as other-dialect becomes
SELECT name FROM student WHERE id > 1 LIMIT 3

-- an offset before the count
SELECT name FROM student LIMIT 2, 5
-- as other-dialect becomes
SELECT name FROM student LIMIT 5 OFFSET 2
