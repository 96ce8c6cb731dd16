-- a self-join
SELECT teacher.name FROM teacher, teacher
-- as wrong-name becomes
SELECT teacher.name FROM teacher, teacher teacher2
