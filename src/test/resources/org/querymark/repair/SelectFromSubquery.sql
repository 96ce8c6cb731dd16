-- a condition on a union
(SELECT id FROM student UNION SELECT id FROM teacher) WHERE id > 1
-- as sql-rule becomes
SELECT * FROM (SELECT id FROM student UNION SELECT id FROM teacher) AS result WHERE id > 1
