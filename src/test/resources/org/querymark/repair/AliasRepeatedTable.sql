-- a self-join
SELECT teacher.name FROM teacher, teacher
-- becomes
SELECT teacher.name FROM teacher, teacher teacher2
