-- an alias in a condition
SELECT id FROM teacher WHERE salary = (SELECT max(salary) FROM teacher) AS m
-- becomes
SELECT id FROM teacher WHERE salary = (SELECT max(salary) FROM teacher)

-- EXISTS before a condition
SELECT id FROM student WHERE EXISTS id IN (SELECT id FROM teacher)
-- becomes
SELECT id FROM student WHERE id IN (SELECT id FROM teacher)

-- commas at the ends of lists
SELECT id, name, FROM student, WHERE id = 1
-- becomes
SELECT id, name FROM student WHERE id = 1

-- a second WHERE after AND
SELECT id FROM student WHERE id > 1 AND WHERE id < 9
-- becomes
SELECT id FROM student WHERE id > 1 AND id < 9

-- a semicolon before the last clause
SELECT id FROM student; ORDER BY id
-- becomes
SELECT id FROM student ORDER BY id

-- a word too many
SELECT id FROM TABLE student
-- becomes
SELECT id FROM student

-- the line break of a comment stays
SELECT id -- the key
, FROM student
-- becomes
SELECT id -- the key
FROM student
