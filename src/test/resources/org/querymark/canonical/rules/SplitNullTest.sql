-- A sum and a COALESCE
SELECT id FROM teacher WHERE salary + mentor IS NULL OR coalesce(mentor, id) IS NULL
=> SELECT id FROM teacher WHERE salary IS NULL OR mentor IS NULL OR (mentor IS NULL AND id IS NULL)

-- An aggregate of no values
SELECT id FROM student s WHERE (SELECT max(score) FROM exam x WHERE x.id = s.id) IS NULL
=> SELECT s.id FROM student s WHERE NOT EXISTS (SELECT 1 FROM exam x WHERE x.id = s.id AND x.score IS NOT NULL)

-- CONCAT is never NULL
SELECT id FROM student WHERE concat(name, email) IS NULL
!= SELECT id FROM student WHERE name IS NULL OR email IS NULL
