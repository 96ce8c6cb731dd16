-- a sort key that is not in the result
SELECT DISTINCT name FROM student ORDER BY credits DESC LIMIT 1
-- as sql-rule becomes
SELECT name FROM student ORDER BY credits DESC LIMIT 1
