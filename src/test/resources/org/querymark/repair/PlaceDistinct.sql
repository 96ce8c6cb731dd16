-- before the second column
SELECT name, DISTINCT school FROM student
-- as typo becomes
SELECT DISTINCT name, school FROM student
