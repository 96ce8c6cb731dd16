-- no GROUP BY
SELECT school, count(*) FROM student ORDER BY school
-- as wrong-grouping becomes
SELECT school, count(*) FROM student GROUP BY school ORDER BY school

-- two columns are missing
SELECT e.id, s.name, s.email, count(*) FROM student s, enrolment e GROUP BY e.id
-- as illegal-grouping becomes
SELECT e.id, s.name, s.email, count(*) FROM student s, enrolment e GROUP BY e.id, s.name, s.email

-- a column that a grouped primary key determines is left alone
SELECT s.name, e.year, count(*) FROM student s, enrolment e GROUP BY s.id
-- as illegal-grouping becomes
SELECT s.name, e.year, count(*) FROM student s, enrolment e GROUP BY s.id, e.year

-- nothing is aggregated
SELECT name FROM student HAVING credits > 1
-- by another rule becomes
SELECT name FROM student WHERE credits > 1
