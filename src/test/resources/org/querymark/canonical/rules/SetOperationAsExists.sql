-- EXCEPT
SELECT credits FROM student EXCEPT SELECT mentor FROM teacher
=> SELECT DISTINCT q.credits FROM (SELECT student.credits FROM student) AS q WHERE NOT EXISTS (SELECT 1 FROM (SELECT teacher.mentor FROM teacher) AS q_2 WHERE q.credits IS NOT DISTINCT FROM q_2.mentor)

-- With ALL, rows are counted
SELECT name FROM student EXCEPT ALL SELECT name FROM teacher
!= SELECT name FROM student WHERE name NOT IN (SELECT name FROM teacher)
