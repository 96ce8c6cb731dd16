-- one foreign key ties the two tables
SELECT name FROM student s JOIN enrolment e WHERE year = 2020
-- as missing-join-condition becomes
SELECT name FROM student s JOIN enrolment e ON s.id = e.id WHERE year = 2020

-- an outer join, at the end of the text
SELECT name, year FROM student LEFT JOIN enrolment
-- as missing-join-condition becomes
SELECT name, year FROM student LEFT JOIN enrolment ON student.id = enrolment.id

-- the condition stands in WHERE
SELECT name FROM student s JOIN enrolment e WHERE e.id = s.id
-- by another rule becomes
SELECT name FROM student s CROSS JOIN enrolment e WHERE e.id = s.id
