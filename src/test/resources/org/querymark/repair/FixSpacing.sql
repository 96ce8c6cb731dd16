-- a table runs into a keyword
SELECT name FROM studentORDER BY name
-- as typo becomes
SELECT name FROM student ORDER BY name

-- two keywords run together
SELECT school FROM student GROUPBY school
-- as typo becomes
SELECT school FROM student GROUP BY school

-- a space in a name
SELECT title FROM course WHERE course id = 1
-- as typo becomes
SELECT title FROM course WHERE course_id = 1

-- a number runs into a keyword
SELECT name FROM student WHERE id = 1AND credits = 2
-- as typo becomes
SELECT name FROM student WHERE id = 1 AND credits = 2
