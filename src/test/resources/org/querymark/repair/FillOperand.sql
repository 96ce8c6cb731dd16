-- no value
SELECT id FROM student WHERE credits > ORDER BY id
-- as unreadable-part becomes
SELECT id FROM student WHERE credits > NULL ORDER BY id

-- no column before IN
SELECT title FROM course WHERE IN (SELECT course_id FROM enrolment WHERE year = 2020)
-- as unreadable-part becomes
SELECT title FROM course WHERE course_id IN (SELECT course_id FROM enrolment WHERE year = 2020)

-- no column after BY
SELECT id FROM student ORDER BY DESC
-- as unreadable-part becomes
SELECT id FROM student ORDER BY id DESC

-- a direction before its sort key
SELECT id FROM student ORDER BY DESC name
-- by another rule becomes
SELECT id FROM student ORDER BY name DESC
