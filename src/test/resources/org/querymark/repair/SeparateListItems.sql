-- no commas at all
SELECT id name school FROM student
-- becomes
SELECT id, name, school FROM student

-- between tables with aliases
SELECT s.name FROM student s enrolment e
-- becomes
SELECT s.name FROM student s, enrolment e

-- AND for a comma
SELECT id FROM student ORDER BY name DESC AND id
-- becomes
SELECT id FROM student ORDER BY name DESC, id
