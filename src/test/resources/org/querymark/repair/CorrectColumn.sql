-- a misspelling
SELECT nmae FROM student WHERE credit > 3
-- becomes
SELECT name FROM student WHERE credits > 3

-- a name that is cut short
SELECT s.sal FROM teacher s
-- becomes
SELECT s.salary FROM teacher s

-- a column of a subquery
SELECT totl FROM (SELECT count(*) AS total FROM student) t
-- becomes
SELECT total FROM (SELECT count(*) AS total FROM student) t

-- in USING
SELECT title FROM course JOIN enrolment USING (courseid)
-- becomes
SELECT title FROM course JOIN enrolment USING (course_id)
