-- an alias in a condition
SELECT id FROM teacher WHERE salary = (SELECT max(salary) FROM teacher) AS m
-- as typo becomes
SELECT id FROM teacher WHERE salary = (SELECT max(salary) FROM teacher)

-- EXISTS before a condition
SELECT id FROM student WHERE EXISTS id IN (SELECT id FROM teacher)
-- as typo becomes
SELECT id FROM student WHERE id IN (SELECT id FROM teacher)

-- commas at the ends of lists
SELECT id, name, FROM student, WHERE id = 1
-- as typo becomes
SELECT id, name FROM student WHERE id = 1

-- a second WHERE after AND
SELECT id FROM student WHERE id > 1 AND WHERE id < 9
-- as typo becomes
SELECT id FROM student WHERE id > 1 AND id < 9

-- a semicolon before the last clause
SELECT id FROM student; ORDER BY id
-- as typo becomes
SELECT id FROM student ORDER BY id

-- a word too many
SELECT id FROM TABLE student
-- as typo becomes
SELECT id FROM student

-- the line break of a comment stays
SELECT id -- the key
, FROM student
-- as typo becomes
SELECT id -- the key
FROM student

-- NOT is never stray
SELECT id FROM student WHERE email NOT NULL
-- by another rule becomes
SELECT id FROM student WHERE email IS NOT NULL
