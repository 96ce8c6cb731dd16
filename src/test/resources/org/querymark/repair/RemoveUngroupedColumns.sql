-- a star in a grouped subquery
SELECT id FROM student s WHERE EXISTS (SELECT * FROM enrolment e WHERE e.id = s.id GROUP BY e.id HAVING count(*) > 1)
-- becomes
SELECT id FROM student s WHERE EXISTS (SELECT e.id FROM enrolment e WHERE e.id = s.id GROUP BY e.id HAVING count(*) > 1)
