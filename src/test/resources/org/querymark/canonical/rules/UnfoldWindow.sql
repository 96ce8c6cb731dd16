-- A rank
SELECT rank() OVER (PARTITION BY school ORDER BY credits DESC) FROM student
=> SELECT (SELECT count(*) FROM student student_2 WHERE student_2.school IS NOT DISTINCT FROM student.school AND (student.credits < student_2.credits OR (student_2.credits IS NULL AND student.credits IS NOT NULL))) + 1 AS rank FROM student

-- A total
SELECT id, sum(credits) OVER () FROM student
=> SELECT student.id, (SELECT sum(student.credits) FROM student) AS sum FROM student

-- A row number breaks ties
SELECT row_number() OVER (ORDER BY name) FROM student
!= SELECT rank() OVER (ORDER BY name) FROM student
