-- conditions added up
SELECT sum(credits > 3) FROM student
-- as other-dialect becomes
SELECT sum(CAST(credits > 3 AS INTEGER)) FROM student

-- numbers for a text
SELECT id FROM student WHERE school IN (1, 2)
-- as wrong-type becomes
SELECT id FROM student WHERE school IN ('1', '2')

-- a date without quotes
SELECT id FROM teacher WHERE hired > 2020-01-31
-- as wrong-type becomes
SELECT id FROM teacher WHERE hired > '2020-01-31'

-- LIKE on a number, without a wildcard
SELECT id FROM enrolment WHERE year LIKE '2020'
-- as wrong-type becomes
SELECT id FROM enrolment WHERE year = '2020'

-- LIKE on a number, with a wildcard
SELECT id FROM enrolment WHERE year LIKE '20%'
-- as wrong-type becomes
SELECT id FROM enrolment WHERE CAST(year AS TEXT) LIKE '20%'

-- a join on the wrong column, where a foreign key shows the right one
SELECT name FROM student s JOIN school c ON s.id = c.code
-- as wrong-join-condition becomes
SELECT name FROM student s JOIN school c ON s.school = c.code

-- texts joined by a plus
SELECT name + email FROM student
-- as other-dialect becomes
SELECT name || email FROM student
