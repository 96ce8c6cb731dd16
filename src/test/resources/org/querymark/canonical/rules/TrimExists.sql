-- Everything but the rows
SELECT id FROM student s WHERE EXISTS (SELECT DISTINCT year FROM enrolment e WHERE e.id = s.id ORDER BY year LIMIT 5)
=> SELECT s.id FROM student s WHERE EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id)

-- An aggregate has a row even of nothing
SELECT id FROM student s WHERE EXISTS (SELECT max(year) FROM enrolment e WHERE e.id = s.id)
=> SELECT s.id FROM student s WHERE EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id GROUP BY ())

-- OFFSET counts the distinct rows
SELECT 1 WHERE EXISTS (SELECT DISTINCT id FROM enrolment OFFSET 2)
!= SELECT 1 WHERE EXISTS (SELECT 1 FROM enrolment OFFSET 2)
