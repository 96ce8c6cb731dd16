-- a list in square brackets
SELECT id FROM student WHERE id IN [1, 2]
-- becomes
SELECT id FROM student WHERE id IN (1, 2)

-- a list
SELECT id FROM student WHERE id IN 1, 2
-- becomes
SELECT id FROM student WHERE id IN (1, 2)

-- a subquery
SELECT id FROM student WHERE credits = SELECT max(credits) FROM student
-- becomes
SELECT id FROM student WHERE credits = (SELECT max(credits) FROM student)

-- a table after IN
WITH e AS (SELECT id FROM enrolment) SELECT name FROM student WHERE id IN e
-- becomes
WITH e AS (SELECT id FROM enrolment) SELECT name FROM student WHERE id IN (SELECT * FROM e)

-- an aggregate's argument
SELECT MAX salary FROM teacher
-- becomes
SELECT MAX(salary) FROM teacher

-- COUNT of nothing
SELECT count() FROM student GROUP BY school HAVING count > 1
-- becomes
SELECT count(*) FROM student GROUP BY school HAVING count(*) > 1

-- a sorted branch of a union
SELECT id FROM student ORDER BY id LIMIT 1 UNION SELECT id FROM teacher
-- becomes
(SELECT id FROM student ORDER BY id LIMIT 1) UNION SELECT id FROM teacher
