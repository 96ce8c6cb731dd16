-- a range
SELECT id FROM student WHERE 1 < credits < 5
-- as sql-rule becomes
SELECT id FROM student WHERE 1 < credits AND credits < 5
