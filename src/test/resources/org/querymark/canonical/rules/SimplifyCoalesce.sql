-- Nested, up to a required column
SELECT coalesce(credits, coalesce(id, 0)) FROM student
=> SELECT coalesce(credits, id) FROM student

-- A constant factor
SELECT coalesce(2 * credits, 0) FROM student
=> SELECT 2 * coalesce(credits, 0) AS coalesce FROM student

-- A left join makes a required column NULL
SELECT coalesce(e.year, 9) FROM student s LEFT JOIN enrolment e ON e.id = s.id
!= SELECT e.year FROM student s LEFT JOIN enrolment e ON e.id = s.id
