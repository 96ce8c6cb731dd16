-- The row before, by a key
SELECT id, lag(name) OVER (ORDER BY id) FROM student
=> SELECT student.id, (SELECT student_2.name FROM student student_2 WHERE student_2.id < student.id OR (student_2.id IS NOT NULL AND student.id IS NULL) ORDER BY student_2.id DESC LIMIT 1) AS lag FROM student

-- The row after, or a default
SELECT id, lead(credits, 1, 0) OVER (ORDER BY id) FROM student
=> SELECT student.id, CASE WHEN EXISTS (SELECT 1 FROM student student_2 WHERE student.id < student_2.id OR (student_2.id IS NULL AND student.id IS NOT NULL)) THEN (SELECT student_2.credits FROM student student_2 WHERE student.id < student_2.id OR (student_2.id IS NULL AND student.id IS NOT NULL) ORDER BY student_2.id LIMIT 1) ELSE 0 END AS lead FROM student

-- Tied rows have the same sort key
SELECT id, first_value(credits) OVER (ORDER BY credits DESC) FROM student
=> SELECT student.id, (SELECT student.credits FROM student ORDER BY student.credits DESC LIMIT 1) AS first_value FROM student

-- The rows so far, without ties
SELECT id, sum(credits) OVER (ORDER BY id ROWS UNBOUNDED PRECEDING) FROM student
=> SELECT id, sum(credits) OVER (ORDER BY id) FROM student

-- A tied row may come before
SELECT lag(name) OVER (ORDER BY name) FROM student
!= SELECT (SELECT max(name) FROM student WHERE name < s.name) FROM student s

-- The default frame ends at the row
SELECT id, last_value(id) OVER (ORDER BY id) FROM student
!= SELECT id, (SELECT max(id) FROM student) FROM student
