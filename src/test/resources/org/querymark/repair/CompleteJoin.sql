-- a column alone after ON
SELECT name FROM student JOIN enrolment ON id
-- becomes
SELECT name FROM student JOIN enrolment USING (id)

-- an inner join whose condition is in WHERE
SELECT name FROM student s JOIN enrolment e WHERE s.id = e.id
-- becomes
SELECT name FROM student s CROSS JOIN enrolment e WHERE s.id = e.id

-- an outer join whose condition is in WHERE
SELECT name FROM student s LEFT JOIN enrolment e WHERE s.id = e.id
-- becomes
SELECT name FROM student s LEFT JOIN enrolment e ON s.id = e.id

-- ON after a comma
SELECT name FROM student s, enrolment e ON s.id = e.id
-- becomes
SELECT name FROM student s JOIN enrolment e ON s.id = e.id

-- a comma in brackets
SELECT name FROM (student, course)
-- becomes
SELECT name FROM (student CROSS JOIN course)
