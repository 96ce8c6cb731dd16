-- a star in a grouped subquery
SELECT id FROM student s WHERE EXISTS (SELECT * FROM enrolment e WHERE e.id = s.id GROUP BY e.id HAVING count(*) > 1)
-- as illegal-grouping becomes
SELECT id FROM student s WHERE EXISTS (SELECT e.id FROM enrolment e WHERE e.id = s.id GROUP BY e.id HAVING count(*) > 1)

-- columns of a grouped subquery that nothing reads
SELECT id FROM (SELECT id, year, grade, count(*) AS n FROM enrolment GROUP BY id) t WHERE n > 1
-- as illegal-grouping becomes
SELECT id FROM (SELECT id, count(*) AS n FROM enrolment GROUP BY id) t WHERE n > 1

-- a star, of which the query around reads one further column
SELECT name FROM (SELECT *, count(*) AS n FROM enrolment NATURAL JOIN student GROUP BY id) t WHERE n > 1
-- as illegal-grouping becomes
SELECT name FROM (SELECT id, student.name, count(*) AS n FROM enrolment NATURAL JOIN student GROUP BY id, student.name) t WHERE n > 1
