-- On a key
SELECT s.id, c.title FROM student s LEFT JOIN school c ON c.code = s.school
=> SELECT s.id, (SELECT c.title FROM school c WHERE c.code = s.school) AS title FROM student s

-- Two matches are two rows, not an error
SELECT s.id, e.year FROM student s LEFT JOIN enrolment e ON e.id = s.id
!= SELECT s.id, (SELECT year FROM enrolment e WHERE e.id = s.id) FROM student s
