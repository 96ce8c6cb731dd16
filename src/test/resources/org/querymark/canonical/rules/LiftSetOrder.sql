-- A sorted union
SELECT id FROM student UNION SELECT id FROM teacher ORDER BY 1 DESC LIMIT 2
=> SELECT q.id FROM (SELECT student.id FROM student UNION SELECT teacher.id FROM teacher) AS q ORDER BY q.id DESC LIMIT 2

-- A branch's own LIMIT stays
SELECT id FROM student UNION (SELECT id FROM teacher ORDER BY 1 LIMIT 1)
!= SELECT id FROM student UNION SELECT id FROM teacher ORDER BY 1 LIMIT 1
