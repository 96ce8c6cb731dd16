-- in HAVING
SELECT school, count(*) AS n FROM student GROUP BY school HAVING n > 1
-- becomes
SELECT school, count(*) AS n FROM student GROUP BY school HAVING count(*) > 1

-- arithmetic keeps its precedence
SELECT credits + 1 AS next FROM student WHERE next * 2 > 9
-- becomes
SELECT credits + 1 AS next FROM student WHERE (credits + 1) * 2 > 9

-- with a table before it
SELECT s.name AS who FROM student s ORDER BY s.who
-- becomes
SELECT s.name AS who FROM student s ORDER BY who
