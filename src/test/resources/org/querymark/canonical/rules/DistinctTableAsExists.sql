-- All columns are joined
SELECT s.name, d.id FROM student s, (SELECT DISTINCT id FROM enrolment) d WHERE d.id = s.id
=> SELECT s.name, s.id FROM student s WHERE EXISTS (SELECT 1 FROM (SELECT enrolment.id FROM enrolment) AS d WHERE d.id = s.id)

-- One column is free
SELECT s.name FROM student s, (SELECT DISTINCT id, year FROM enrolment) d WHERE d.id = s.id
!= SELECT name FROM student WHERE id IN (SELECT id FROM enrolment)
