-- a column for a condition
SELECT id FROM student WHERE name AND id > 1
-- as unreadable-part becomes
SELECT id FROM student WHERE id > 1

-- an aggregate in GROUP BY
SELECT school FROM student GROUP BY school, count(*)
-- as unreadable-part becomes
SELECT school FROM student GROUP BY school

-- a condition that lacks only its column
SELECT id FROM student WHERE name LIKE 'K%' AND LIKE '%m'
-- by another rule becomes
SELECT id FROM student WHERE name LIKE 'K%' AND name LIKE '%m'

-- a typo deep in a subquery
SELECT name FROM student WHERE id IN (SELECT id FROM enrolment WHERE yaer = 2020)
-- by another rule becomes
SELECT name FROM student WHERE id IN (SELECT id FROM enrolment WHERE year = 2020)
