-- Nested on the right
SELECT id FROM student UNION (SELECT id FROM teacher UNION SELECT course_id FROM course)
=> SELECT student.id FROM student UNION SELECT teacher.id FROM teacher UNION SELECT course.course_id FROM course

-- EXCEPT does not associate
SELECT id FROM student EXCEPT (SELECT id FROM teacher EXCEPT SELECT course_id FROM course)
!= SELECT id FROM student EXCEPT SELECT id FROM teacher EXCEPT SELECT course_id FROM course

-- UNION within UNION ALL
SELECT id FROM student UNION ALL (SELECT id FROM teacher UNION SELECT id FROM exam)
!= SELECT id FROM student UNION ALL (SELECT id FROM teacher UNION ALL SELECT id FROM exam)
