-- CONTAINS as an operator
SELECT id FROM student WHERE name CONTAINS 'im'
-- as sql-rule becomes
SELECT id FROM student WHERE name LIKE '%im%'

-- CONTAINS as a function
SELECT id FROM student WHERE CONTAINS(name, 'im')
-- as sql-rule becomes
SELECT id FROM student WHERE name LIKE '%im%'

-- a regular expression
SELECT id FROM student WHERE name NOT REGEXP '^K'
-- as other-dialect becomes
SELECT id FROM student WHERE name !~ '^K'

-- the start of a text, in words
SELECT id FROM student WHERE name STARTS WITH 'A'
-- as sql-rule becomes
SELECT id FROM student WHERE name LIKE 'A%'
