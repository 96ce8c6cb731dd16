-- a table that is named
SELECT name FROM student WHERE student.id = enrolment.id
-- becomes
SELECT name FROM student, enrolment WHERE student.id = enrolment.id

-- a table whose column is used
SELECT name, grade FROM student
-- becomes
SELECT name, grade FROM student, enrolment

-- no FROM
SELECT name WHERE salary > 1
-- becomes
SELECT name FROM teacher WHERE salary > 1

-- an empty FROM
SELECT * FROM WHERE budget > 1
-- becomes
SELECT * FROM school WHERE budget > 1
