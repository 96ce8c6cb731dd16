-- A total
SELECT school, count(school) FROM student GROUP BY ROLLUP (school) HAVING school IS NULL
=> SELECT q.column1 AS school, q.column2 AS count FROM (SELECT CAST(NULL AS character varying(8)), count(student.school) FROM student HAVING CAST(NULL AS character varying(8)) IS NULL UNION ALL SELECT student.school, count(student.school) FROM student GROUP BY student.school HAVING student.school IS NULL) AS q(column1, column2)

-- Sets of several keys, beside a plain key
SELECT id, year, grade FROM enrolment GROUP BY id, GROUPING SETS ((year, grade), ()) ORDER BY id
=> SELECT q.column1 AS id, q.column2 AS year, q.column3 AS grade FROM (SELECT enrolment.id, enrolment.year, enrolment.grade, enrolment.id FROM enrolment GROUP BY enrolment.id, enrolment.year, enrolment.grade UNION ALL SELECT enrolment.id, CAST(NULL AS integer), CAST(NULL AS character(2)), enrolment.id FROM enrolment GROUP BY enrolment.id) AS q(column1, column2, column3, column4) ORDER BY q.column1

-- A window sees the rows of all sets
SELECT school, count(*) OVER () FROM student GROUP BY ROLLUP (school)
!= SELECT school, count(*) OVER () FROM student GROUP BY school UNION ALL SELECT NULL, count(*) OVER () FROM student GROUP BY ()
