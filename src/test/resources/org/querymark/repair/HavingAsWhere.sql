-- a condition on rows, and nothing grouped
SELECT name FROM student HAVING credits > 10
-- as sql-rule becomes
SELECT name FROM student WHERE credits > 10

-- beside a WHERE clause
SELECT name FROM student WHERE id > 1 HAVING credits > 10 OR credits < 2
-- as sql-rule becomes
SELECT name FROM student WHERE id > 1 AND (credits > 10 OR credits < 2)
