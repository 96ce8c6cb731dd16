-- Two tables
SELECT id FROM student s WHERE NOT EXISTS (SELECT 1 FROM exam x, teacher t WHERE x.id = s.id AND t.school = s.school)
=> SELECT s.id FROM student s WHERE NOT EXISTS (SELECT 1 FROM exam x WHERE x.id = s.id) OR NOT EXISTS (SELECT 1 FROM teacher t WHERE t.school = s.school)

-- A condition connects them
SELECT id FROM student s WHERE EXISTS (SELECT 1 FROM enrolment e, teacher t WHERE e.id = s.id AND t.mentor = e.year)
!= SELECT id FROM student s WHERE EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id) AND EXISTS (SELECT 1 FROM teacher)
