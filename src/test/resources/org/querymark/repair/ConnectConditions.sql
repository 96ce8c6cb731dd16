-- a comma between conditions on two columns
SELECT id FROM student WHERE id > 1, credits = 3
-- as sql-rule becomes
SELECT id FROM student WHERE id > 1 AND credits = 3

-- two values of one column are alternatives
SELECT id FROM student WHERE name = 'a' name = 'b'
-- as sql-rule becomes
SELECT id FROM student WHERE name = 'a' OR name = 'b'

-- a comma inside a number
SELECT id FROM teacher WHERE salary > 50,000
-- by another rule becomes
SELECT id FROM teacher WHERE salary > 50000
