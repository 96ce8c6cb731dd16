-- SOME
SELECT id FROM student s WHERE credits > SOME (SELECT t.id FROM teacher t WHERE t.name = 'a')
=> SELECT s.id FROM student s WHERE EXISTS (SELECT 1 FROM teacher t WHERE t.name = 'a' AND t.id < s.credits)

-- NOT IN tests the side that may be NULL
SELECT code FROM school WHERE code NOT IN (SELECT school FROM student)
=> SELECT school.code FROM school WHERE NOT EXISTS (SELECT 1 FROM student WHERE school.code = student.school OR student.school IS NULL)

-- A row, against a limited subquery
SELECT id FROM student WHERE (id, credits) NOT IN (SELECT id, score FROM exam ORDER BY 1, 2 LIMIT 2)
=> SELECT student.id FROM student WHERE NOT EXISTS (SELECT 1 FROM (SELECT exam.id, exam.score FROM exam ORDER BY 1, 2 LIMIT 2) AS q WHERE student.id = q.id AND (student.credits = q.score OR student.credits IS NULL OR q.score IS NULL))

-- In the select list, IN can be NULL
SELECT credits IN (SELECT mentor FROM teacher) FROM student
!= SELECT EXISTS (SELECT 1 FROM teacher WHERE mentor = credits) FROM student
