-- A join to the child
SELECT DISTINCT s.id, s.name FROM student s, enrolment e WHERE e.id = s.id AND e.year = 1
=> SELECT s.id, s.name FROM student s WHERE EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id AND e.year = 1)

-- The values of a foreign key
SELECT DISTINCT id FROM enrolment
=> SELECT student.id FROM student WHERE EXISTS (SELECT 1 FROM enrolment WHERE student.id = enrolment.id)

-- Two students may share a name
SELECT DISTINCT s.name FROM student s, enrolment e WHERE e.id = s.id
!= SELECT name FROM student WHERE id IN (SELECT id FROM enrolment)
