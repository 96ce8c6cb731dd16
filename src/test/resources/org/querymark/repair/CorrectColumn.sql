-- a misspelling
SELECT nmae FROM student WHERE credit > 3
-- as wrong-name becomes
SELECT name FROM student WHERE credits > 3

-- a name that is cut short
SELECT s.sal FROM teacher s
-- as wrong-name becomes
SELECT s.salary FROM teacher s

-- a column of a subquery
SELECT totl FROM (SELECT count(*) AS total FROM student) t
-- as wrong-name becomes
SELECT total FROM (SELECT count(*) AS total FROM student) t

-- in USING
SELECT title FROM course JOIN enrolment USING (courseid)
-- as wrong-name becomes
SELECT title FROM course JOIN enrolment USING (course_id)

-- a text without quotes is no column
SELECT id FROM student WHERE name = Kim
-- by another rule becomes
SELECT id FROM student WHERE name = 'Kim'
