-- IN a union
SELECT id FROM student WHERE id IN (SELECT id FROM exam UNION SELECT mentor FROM teacher)
=> SELECT student.id FROM student WHERE EXISTS (SELECT 1 FROM (SELECT exam.id FROM exam) AS q WHERE student.id = q.id) OR EXISTS (SELECT 1 FROM (SELECT teacher.mentor FROM teacher) AS q WHERE student.id = q.mentor)

-- Both branches of an INTERSECT may have rows, and share none
SELECT 1 WHERE EXISTS (SELECT id FROM student INTERSECT SELECT mentor FROM teacher)
!= SELECT 1 WHERE EXISTS (SELECT 1 FROM student) AND EXISTS (SELECT 1 FROM teacher)
