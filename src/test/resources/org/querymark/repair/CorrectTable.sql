-- a plural
SELECT name FROM students
-- becomes
SELECT name FROM student

-- a schema that does not exist
SELECT name FROM college.student
-- becomes
SELECT name FROM student

-- a name that only the columns give away
SELECT salary FROM staff
-- becomes
SELECT salary FROM teacher

-- the name of a WITH query
WITH seniors AS (SELECT id FROM student) SELECT id FROM senior
-- becomes
WITH seniors AS (SELECT id FROM student) SELECT id FROM seniors
