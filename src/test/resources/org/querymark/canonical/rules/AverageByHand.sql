-- Numeric
SELECT sum(salary) / count(salary) FROM teacher
=> SELECT avg(salary) FROM teacher

-- Integer division
SELECT sum(credits) / count(credits) FROM student
!= SELECT avg(credits) FROM student

-- Rows without a value are counted
SELECT sum(salary) / count(*) FROM teacher
!= SELECT avg(salary) FROM teacher
