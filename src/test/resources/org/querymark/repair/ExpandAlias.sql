-- in HAVING
SELECT school, count(*) AS n FROM student GROUP BY school HAVING n > 1
-- as other-dialect becomes
SELECT school, count(*) AS n FROM student GROUP BY school HAVING count(*) > 1

-- arithmetic keeps its precedence
SELECT credits + 1 AS next FROM student WHERE next * 2 > 9
-- as other-dialect becomes
SELECT credits + 1 AS next FROM student WHERE (credits + 1) * 2 > 9

-- with a table before it
SELECT s.name AS who FROM student s ORDER BY s.who
-- as wrong-name becomes
SELECT s.name AS who FROM student s ORDER BY who
