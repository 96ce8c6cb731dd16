-- The greatest value
SELECT id FROM student, (SELECT max(credits) AS most FROM student) m WHERE credits = most
=> SELECT student.id FROM student WHERE student.credits = (SELECT max(student.credits) AS most FROM student)

-- With HAVING there may be no row
SELECT id, n FROM student, (SELECT count(*) AS n FROM exam HAVING count(*) > 3) m
!= SELECT id, (SELECT count(*) FROM exam HAVING count(*) > 3) FROM student
