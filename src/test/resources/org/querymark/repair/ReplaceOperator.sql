-- equality and conjunction
SELECT id FROM student WHERE credits == 3 && id == 4
-- as other-dialect becomes
SELECT id FROM student WHERE credits = 3 AND id = 4

-- bars between conditions, but not those that join text
SELECT name || '!' FROM student WHERE name = 'a' || name = 'b'
-- as other-dialect becomes
SELECT name || '!' FROM student WHERE name = 'a' OR name = 'b'

-- negation
select id from student where !(credits = 3)
-- as other-dialect becomes
select id from student where not(credits = 3)

-- reversed and split operators
SELECT id FROM student WHERE credits =< 9 AND id > = 2
-- as other-dialect becomes
SELECT id FROM student WHERE credits <= 9 AND id >= 2

-- IS before a value
SELECT id FROM student WHERE name IS NOT 'Kim'
-- as other-dialect becomes
SELECT id FROM student WHERE name <> 'Kim'

-- another word for NULL
SELECT name FROM student WHERE email IS NOT EMPTY
-- as other-dialect becomes
SELECT name FROM student WHERE email IS NOT NULL

-- a letter for a product
SELECT sum(credits x 2) FROM student
-- as other-dialect becomes
SELECT sum(credits * 2) FROM student

-- bars that join texts
SELECT id FORM student WHERE name || email = 'x'
-- by another rule becomes
SELECT id FROM student WHERE name || email = 'x'
