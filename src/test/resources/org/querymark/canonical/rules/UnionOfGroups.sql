-- One year each
SELECT year, count(*) FROM enrolment WHERE year = 1 GROUP BY year UNION SELECT year, count(*) FROM enrolment WHERE year = 2 GROUP BY year
=> SELECT DISTINCT q.year, q.count FROM (SELECT enrolment.year, count(*) FROM enrolment GROUP BY enrolment.year HAVING enrolment.year = 1 OR enrolment.year = 2) AS q

-- The conditions cut groups apart
SELECT year, count(*) FROM enrolment WHERE id < 2 GROUP BY year UNION SELECT year, count(*) FROM enrolment WHERE id > 1 GROUP BY year
!= SELECT year, count(*) FROM enrolment GROUP BY year
