-- backticks around names and a text
SELECT `name` FROM `student` WHERE school = `ART`
-- as other-dialect becomes
SELECT name FROM student WHERE school = 'ART'

-- square brackets
SELECT [name] FROM student ORDER BY name [DESC]
-- as other-dialect becomes
SELECT name FROM student ORDER BY name DESC

-- an alias in single quotes
SELECT count(*) AS 'all students' FROM student
-- as other-dialect becomes
SELECT count(*) AS "all students" FROM student

-- an alias of several words
SELECT count(*) AS head count FROM student
-- as typo becomes
SELECT count(*) AS "head count" FROM student

-- a quoted name in the wrong case
SELECT "Name" FROM "Student"
-- as wrong-name becomes
SELECT Name FROM Student

-- a placeholder's dollar sign
SELECT $name FROM student
-- as typo becomes
SELECT name FROM student
