-- The least
SELECT credits FROM student ORDER BY credits LIMIT 1
=> SELECT (SELECT min(student.credits) FROM student) AS credits WHERE EXISTS (SELECT 1 FROM student)

-- Descending, NULL comes first
SELECT (SELECT credits FROM student ORDER BY credits DESC LIMIT 1)
!= SELECT max(credits) FROM student
