-- other names for COALESCE
SELECT NVL(credits, 0), IFNULL(email, ''), ISNULL(school, '') FROM student
-- becomes
SELECT COALESCE(credits, 0), COALESCE(email, ''), COALESCE(school, '') FROM student

-- a part of a date
SELECT YEAR(hired) FROM teacher
-- becomes
SELECT EXTRACT(YEAR FROM hired) FROM teacher

-- a choice
select iif(id > 1, 'a', 'b') from student
-- becomes
select case when id > 1 then 'a' else 'b' end from student

-- a misspelt aggregate
SELECT CONUT(*) FROM student
-- becomes
SELECT COUNT(*) FROM student

-- counting pairs
SELECT count(DISTINCT id, year) FROM enrolment
-- becomes
SELECT count(DISTINCT (id, year)) FROM enrolment
