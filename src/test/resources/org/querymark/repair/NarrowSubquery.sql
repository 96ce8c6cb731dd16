-- a star after IN
SELECT name FROM student WHERE id IN (SELECT * FROM enrolment)
-- as sql-rule becomes
SELECT name FROM student WHERE id IN (SELECT enrolment.id FROM enrolment)
