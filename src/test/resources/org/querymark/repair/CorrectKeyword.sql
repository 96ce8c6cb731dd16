-- three misspellings
SELCT name FORM student WEHRE id = 1
-- as typo becomes
SELECT name FROM student WHERE id = 1

-- another word for ORDER
select name from student sort by name descending
-- as other-dialect becomes
select name from student order by name desc

-- MINUS
SELECT id FROM student MINUS SELECT id FROM enrolment
-- as other-dialect becomes
SELECT id FROM student EXCEPT SELECT id FROM enrolment

-- short words with a letter dropped
SELECT name FOM student ORDER B name DSC
-- as typo becomes
SELECT name FROM student ORDER BY name DESC

-- a keyword that passes for an alias
SELECT name FROM student NATURL JOIN enrolment WHERE year = 2020
-- as typo becomes
SELECT name FROM student NATURAL JOIN enrolment WHERE year = 2020

-- GROUP BY in a window
SELECT sum(credits) OVER (GROUP BY school) FROM student
-- as other-dialect becomes
SELECT sum(credits) OVER (PARTITION BY school) FROM student

-- a misspelt column is no keyword
SELECT nme FROM student
-- by another rule becomes
SELECT name FROM student
