-- a condition on groups
SELECT school FROM student WHERE id > 0 AND count(*) > 1 GROUP BY school
-- as wrong-stage becomes
SELECT school FROM student WHERE id > 0 GROUP BY school HAVING count(*) > 1

-- a row compared with the whole table
SELECT name FROM teacher WHERE salary > avg(salary)
-- as wrong-stage becomes
SELECT name FROM teacher WHERE salary > (SELECT avg(salary) FROM teacher)
