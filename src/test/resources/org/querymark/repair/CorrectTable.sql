-- a plural
SELECT name FROM students
-- as wrong-name becomes
SELECT name FROM student

-- a schema that does not exist
SELECT name FROM college.student
-- as wrong-name becomes
SELECT name FROM student

-- a name that only the columns give away
SELECT salary FROM staff
-- as wrong-table becomes
SELECT salary FROM teacher

-- the name of a WITH query
WITH seniors AS (SELECT id FROM student) SELECT id FROM senior
-- as wrong-name becomes
WITH seniors AS (SELECT id FROM student) SELECT id FROM seniors
