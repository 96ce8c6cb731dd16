-- CONTAINS as an operator
SELECT id FROM student WHERE name CONTAINS 'im'
-- becomes
SELECT id FROM student WHERE name LIKE '%im%'

-- CONTAINS as a function
SELECT id FROM student WHERE CONTAINS(name, 'im')
-- becomes
SELECT id FROM student WHERE name LIKE '%im%'

-- a regular expression
SELECT id FROM student WHERE name NOT REGEXP '^K'
-- becomes
SELECT id FROM student WHERE name !~ '^K'

-- the start of a text, in words
SELECT id FROM student WHERE name STARTS WITH 'A'
-- becomes
SELECT id FROM student WHERE name LIKE 'A%'
