-- of a subquery in FROM
SELECT t.email FROM (SELECT id FROM student) t
-- as sql-rule becomes
SELECT t.email FROM (SELECT id, student.email FROM student) t
