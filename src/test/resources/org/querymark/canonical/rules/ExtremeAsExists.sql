-- The greatest
SELECT id FROM student WHERE credits = (SELECT max(credits) FROM student)
=> SELECT student.id FROM student WHERE EXISTS (SELECT 1 FROM student student_2 WHERE student.credits = student_2.credits) AND NOT EXISTS (SELECT 1 FROM student student_2 WHERE student.credits < student_2.credits)

-- Above all, of which there must be one
SELECT id FROM student WHERE credits > (SELECT max(mentor) FROM teacher)
=> SELECT student.id FROM student WHERE EXISTS (SELECT 1 FROM teacher WHERE student.credits IS NOT NULL AND teacher.mentor IS NOT NULL) AND NOT EXISTS (SELECT 1 FROM teacher WHERE student.credits <= teacher.mentor)

-- In the select list, no rows give NULL
SELECT id < (SELECT max(mentor) FROM teacher) FROM student
!= SELECT EXISTS (SELECT 1 FROM teacher WHERE s.id < mentor) FROM student s
