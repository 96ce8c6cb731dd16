-- Under OR
SELECT id FROM student s WHERE EXISTS (SELECT 1 FROM exam a WHERE a.id = s.id AND a.score = 1) OR EXISTS (SELECT 1 FROM exam b WHERE b.id = s.id AND b.year = 2)
=> SELECT s.id FROM student s WHERE EXISTS (SELECT 1 FROM exam a WHERE (a.id = s.id AND a.score = 1) OR (a.id = s.id AND a.year = 2))

-- Under AND, two rows may share the work
SELECT 1 WHERE EXISTS (SELECT 1 FROM student WHERE id = 1) AND EXISTS (SELECT 1 FROM student WHERE id = 2)
!= SELECT 1 WHERE EXISTS (SELECT 1 FROM student WHERE id = 1 AND id = 2)
