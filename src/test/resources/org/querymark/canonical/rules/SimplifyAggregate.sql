-- The ways to count
SELECT count(id), sum(1), sum(CASE WHEN credits > 1 THEN 1 ELSE 0 END), max(DISTINCT credits) FROM student GROUP BY school
=> SELECT count(*), count(*) AS sum, count(*) FILTER (WHERE 1 < credits) AS sum, max(credits) FROM student GROUP BY school

-- A column that may be NULL
SELECT count(credits) FROM student
!= SELECT count(*) FROM student

-- A sum of no rows is NULL
SELECT sum(1) FROM student
!= SELECT count(*) FROM student
