-- NULL is still skipped
SELECT count(DISTINCT school) FROM student
=> SELECT count(distinct_values.column1) FROM (SELECT DISTINCT student.school FROM student) AS distinct_values(column1)

-- Rows are counted even with NULLs
SELECT count(DISTINCT (school, credits)) FROM student
=> SELECT count(*) FROM (SELECT DISTINCT student.school, student.credits FROM student) AS distinct_values(column1, column2)

-- Beside another aggregate
SELECT count(DISTINCT name), count(*) FROM student
!= SELECT count(name), count(*) FROM (SELECT DISTINCT name FROM student) d
