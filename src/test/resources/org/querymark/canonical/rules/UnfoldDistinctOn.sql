-- No two rows tie
SELECT DISTINCT ON (school) school, name FROM teacher ORDER BY school, id DESC
=> SELECT teacher.school, teacher.name FROM teacher WHERE NOT EXISTS (SELECT 1 FROM teacher teacher_2 WHERE teacher_2.school IS NOT DISTINCT FROM teacher.school AND (teacher.id < teacher_2.id OR (teacher_2.id IS NULL AND teacher.id IS NOT NULL))) ORDER BY teacher.school

-- Tied rows give the same result
SELECT DISTINCT ON (school) school, name FROM teacher ORDER BY school, name
=> SELECT DISTINCT teacher.school, teacher.name FROM teacher WHERE NOT EXISTS (SELECT 1 FROM teacher teacher_2 WHERE teacher_2.school IS NOT DISTINCT FROM teacher.school AND (teacher_2.name < teacher.name OR (teacher_2.name IS NOT NULL AND teacher.name IS NULL))) ORDER BY teacher.school

-- One of several tied rows
SELECT count(*) FROM (SELECT DISTINCT ON (school) id FROM teacher ORDER BY school, name) t
!= SELECT count(*) FROM teacher t WHERE NOT EXISTS (SELECT 1 FROM teacher WHERE school = t.school AND name < t.name)
