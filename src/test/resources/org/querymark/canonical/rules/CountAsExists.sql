-- Some and none
SELECT id FROM student s WHERE (SELECT count(*) FROM enrolment e WHERE e.id = s.id) > 0 AND (SELECT count(*) FROM exam x WHERE x.id = s.id) = 0
=> SELECT s.id FROM student s WHERE EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id) AND NOT EXISTS (SELECT 1 FROM exam x WHERE x.id = s.id)

-- More than one
SELECT id FROM student s WHERE (SELECT count(*) FROM enrolment e WHERE e.id = s.id) > 1
!= SELECT id FROM student s WHERE EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id)
