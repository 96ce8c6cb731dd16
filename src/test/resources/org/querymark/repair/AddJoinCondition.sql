-- one foreign key ties the two tables
SELECT name FROM student s JOIN enrolment e WHERE year = 2020
-- becomes
SELECT name FROM student s JOIN enrolment e ON s.id = e.id WHERE year = 2020

-- an outer join, at the end of the text
SELECT name, year FROM student LEFT JOIN enrolment
-- becomes
SELECT name, year FROM student LEFT JOIN enrolment ON student.id = enrolment.id
