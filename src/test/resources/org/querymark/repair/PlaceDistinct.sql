-- before the second column
SELECT name, DISTINCT school FROM student
-- becomes
SELECT DISTINCT name, school FROM student
