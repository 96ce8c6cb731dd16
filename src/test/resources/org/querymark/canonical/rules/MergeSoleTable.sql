-- WHERE becomes HAVING
SELECT year FROM (SELECT year, count(*) AS n FROM enrolment GROUP BY year) y WHERE n > 1
=> SELECT year FROM enrolment GROUP BY year HAVING 1 < count(*)

-- Columns of the first rows
SELECT name FROM (SELECT id, name FROM student ORDER BY id LIMIT 2) s
=> SELECT name FROM student ORDER BY id LIMIT 2

-- A window sees the rows before the condition
SELECT id, n FROM (SELECT id, count(*) OVER () AS n FROM student) s WHERE id > 1
!= SELECT id, count(*) OVER () FROM student WHERE id > 1
