-- A required column
SELECT s.id FROM student s LEFT JOIN enrolment e ON e.id = s.id WHERE e.year IS NULL
=> SELECT s.id FROM student s WHERE NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id)

-- A match may lack a grade
SELECT s.id FROM student s LEFT JOIN enrolment e ON e.id = s.id WHERE e.grade IS NULL
!= SELECT id FROM student WHERE id NOT IN (SELECT id FROM enrolment)
