-- a lone value after OR
SELECT id FROM student WHERE name = 'a' OR 'b'
-- as sql-rule becomes
SELECT id FROM student WHERE name = 'a' OR name = 'b'

-- a list of values
SELECT id FROM student WHERE id = 1, 2
-- as sql-rule becomes
SELECT id FROM student WHERE id = 1 OR id = 2

-- an operator without a subject
SELECT id FROM student WHERE credits > 1 AND < 5
-- as sql-rule becomes
SELECT id FROM student WHERE credits > 1 AND credits < 5

-- IN without its column keeps its subquery
SELECT name FROM student WHERE id IN (SELECT id FROM enrolment WHERE year = 1) AND IN (SELECT id FROM enrolment WHERE year = 2)
-- as sql-rule becomes
SELECT name FROM student WHERE id IN (SELECT id FROM enrolment WHERE year = 1) AND id IN (SELECT id FROM enrolment WHERE year = 2)
