-- no operator
SELECT id FROM student WHERE credits 30 AND id > 1
-- as sql-rule becomes
SELECT id FROM student WHERE credits = 30 AND id > 1

-- no operator before a subquery
SELECT name FROM student WHERE id (SELECT id FROM enrolment)
-- as sql-rule becomes
SELECT name FROM student WHERE id IN (SELECT id FROM enrolment)

-- no operator before a pattern
SELECT id FROM student WHERE email 'K%'
-- as sql-rule becomes
SELECT id FROM student WHERE email LIKE 'K%'
