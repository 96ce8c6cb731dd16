-- a star after IN
SELECT name FROM student WHERE id IN (SELECT * FROM enrolment)
-- becomes
SELECT name FROM student WHERE id IN (SELECT enrolment.id FROM enrolment)
