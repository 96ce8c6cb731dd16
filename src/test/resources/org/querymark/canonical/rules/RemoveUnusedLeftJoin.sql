-- On a key
SELECT s.name FROM student s LEFT JOIN school c ON c.code = s.school
=> SELECT name FROM student s

-- Matches repeat the row
SELECT s.name FROM student s LEFT JOIN enrolment e ON e.id = s.id
!= SELECT name FROM student
