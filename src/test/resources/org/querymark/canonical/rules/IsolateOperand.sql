-- Against a constant
SELECT id FROM student WHERE credits - 1 > 1
=> SELECT id FROM student WHERE 2 < credits

-- Whole numbers, numeric(2,0) among them
SELECT course_id FROM course WHERE teacher + 1 <= points
=> SELECT course_id FROM course WHERE teacher < points

-- Fractions lie in between
SELECT id FROM teacher WHERE id + 1 <= salary
!= SELECT id FROM teacher WHERE id < salary
