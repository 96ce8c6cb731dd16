-- In another order
SELECT name, id FROM (SELECT id, name FROM student UNION SELECT id, name FROM teacher) u
=> SELECT student.name, student.id FROM student UNION SELECT teacher.name, teacher.id FROM teacher

-- Fewer columns repeat
SELECT name FROM (SELECT id, name FROM student UNION SELECT id, name FROM teacher) u
!= SELECT name FROM student UNION SELECT name FROM teacher
