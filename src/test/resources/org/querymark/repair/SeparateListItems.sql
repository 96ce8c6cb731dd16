-- no commas at all
SELECT id name school FROM student
-- as typo becomes
SELECT id, name, school FROM student

-- between tables with aliases
SELECT s.name FROM student s enrolment e
-- as typo becomes
SELECT s.name FROM student s, enrolment e

-- AND for a comma
SELECT id FROM student ORDER BY name DESC AND id
-- as typo becomes
SELECT id FROM student ORDER BY name DESC, id

-- a table without its FROM
SELECT name student WHERE id = 1
-- by another rule becomes
SELECT name FROM student WHERE id = 1
