-- the best paid
SELECT name, max(salary) FROM teacher
-- as wrong-aggregate becomes
SELECT name, salary AS max FROM teacher WHERE salary = (SELECT max(salary) FROM teacher)

-- the subquery keeps the conditions
SELECT name, min(hired) AS first FROM teacher WHERE id = 1 OR id = 2
-- as wrong-aggregate becomes
SELECT name, hired AS first FROM teacher WHERE (id = 1 OR id = 2) AND hired = (SELECT min(hired) FROM teacher WHERE id = 1 OR id = 2)

-- a count picks no row
SELECT school, count(*) FROM student
-- by another rule becomes
SELECT school, count(*) FROM student GROUP BY school
