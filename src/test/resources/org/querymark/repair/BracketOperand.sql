-- a list in square brackets
SELECT id FROM student WHERE id IN [1, 2]
-- as typo becomes
SELECT id FROM student WHERE id IN (1, 2)

-- a list
SELECT id FROM student WHERE id IN 1, 2
-- as typo becomes
SELECT id FROM student WHERE id IN (1, 2)

-- a subquery
SELECT id FROM student WHERE credits = SELECT max(credits) FROM student
-- as typo becomes
SELECT id FROM student WHERE credits = (SELECT max(credits) FROM student)

-- a table after IN
WITH e AS (SELECT id FROM enrolment) SELECT name FROM student WHERE id IN e
-- as sql-rule becomes
WITH e AS (SELECT id FROM enrolment) SELECT name FROM student WHERE id IN (SELECT * FROM e)

-- an aggregate's argument
SELECT MAX salary FROM teacher
-- as typo becomes
SELECT MAX(salary) FROM teacher

-- COUNT of nothing
SELECT count() FROM student GROUP BY school HAVING count > 1
-- as typo becomes
SELECT count(*) FROM student GROUP BY school HAVING count(*) > 1

-- a sorted branch of a union
SELECT id FROM student ORDER BY id LIMIT 1 UNION SELECT id FROM teacher
-- as other-dialect becomes
(SELECT id FROM student ORDER BY id LIMIT 1) UNION SELECT id FROM teacher
