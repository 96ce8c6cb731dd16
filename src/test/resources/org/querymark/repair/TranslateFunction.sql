-- other names for COALESCE
SELECT NVL(credits, 0), IFNULL(email, ''), ISNULL(school, '') FROM student
-- as other-dialect becomes
SELECT COALESCE(credits, 0), COALESCE(email, ''), COALESCE(school, '') FROM student

-- a part of a date
SELECT YEAR(hired) FROM teacher
-- as other-dialect becomes
SELECT EXTRACT(YEAR FROM hired) FROM teacher

-- a choice
select iif(id > 1, 'a', 'b') from student
-- as other-dialect becomes
select case when id > 1 then 'a' else 'b' end from student

-- a misspelt aggregate
SELECT CONUT(*) FROM student
-- as typo becomes
SELECT COUNT(*) FROM student

-- counting pairs
SELECT count(DISTINCT id, year) FROM enrolment
-- as other-dialect becomes
SELECT count(DISTINCT (id, year)) FROM enrolment

-- a column before a subquery is no function
SELECT name FROM student WHERE id (SELECT id FROM teacher)
-- by another rule becomes
SELECT name FROM student WHERE id IN (SELECT id FROM teacher)
