-- NULL is a key too
SELECT school, max(credits) FROM student GROUP BY school HAVING count(*) > 1
=> SELECT groups.column1 AS school, (SELECT max(student.credits) FROM student WHERE student.school IS NOT DISTINCT FROM groups.column1) AS max FROM (SELECT DISTINCT student.school FROM student) AS groups(column1) WHERE 1 < (SELECT count(*) FROM student WHERE student.school IS NOT DISTINCT FROM groups.column1)

-- One group
SELECT min(credits), count(*) FROM student
=> SELECT (SELECT min(student.credits) FROM student) AS min, (SELECT count(*) FROM student) AS count

-- ROLLUP makes more groups
SELECT school, count(*) FROM student GROUP BY ROLLUP (school)
!= SELECT school, count(*) FROM student GROUP BY school

-- An aggregate can fail in a group that HAVING drops
SELECT id, sum(6 / year) FROM enrolment GROUP BY id HAVING min(year) > 0
!= SELECT id, sum(6 / year) FROM enrolment WHERE year > 0 GROUP BY id HAVING id NOT IN (SELECT id FROM enrolment WHERE year = 0)
