-- a subquery alone
SELECT name FROM student s WHERE (SELECT id FROM enrolment e WHERE e.id = s.id)
-- as sql-rule becomes
SELECT name FROM student s WHERE EXISTS (SELECT id FROM enrolment e WHERE e.id = s.id)

-- a value before EXISTS
SELECT name FROM student WHERE id NOT EXISTS (SELECT id FROM enrolment)
-- as sql-rule becomes
SELECT name FROM student WHERE id NOT IN (SELECT id FROM enrolment)
