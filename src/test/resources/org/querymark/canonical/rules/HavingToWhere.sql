-- A condition on the key
SELECT year, count(*) FROM enrolment GROUP BY year HAVING year > 1 AND count(*) > 1
=> SELECT year, count(*) FROM enrolment WHERE 1 < year GROUP BY year HAVING 1 < count(*)

-- Without GROUP BY
SELECT count(*) FROM enrolment HAVING 1 = 0
!= SELECT count(*) FROM enrolment WHERE 1 = 0

-- ROLLUP adds a row whose key is NULL
SELECT year, count(*) FROM enrolment GROUP BY ROLLUP (year) HAVING year > 1
!= SELECT year, count(*) FROM enrolment WHERE year > 1 GROUP BY ROLLUP (year)
