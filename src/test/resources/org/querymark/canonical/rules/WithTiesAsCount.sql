-- The first, with ties
SELECT id FROM student ORDER BY name FETCH FIRST 1 ROW WITH TIES
=> SELECT student.id FROM student WHERE (SELECT count(*) FROM student student_2 WHERE student_2.name < student.name OR (student_2.name IS NOT NULL AND student.name IS NULL)) < 1

-- LIMIT drops tied rows
SELECT name, name FROM student ORDER BY name LIMIT 1
!= SELECT name, name FROM student WHERE name = (SELECT min(name) FROM student)
