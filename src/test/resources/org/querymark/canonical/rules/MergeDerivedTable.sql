-- On both sides of a left join
SELECT s.id, e.next FROM (SELECT id FROM student WHERE credits > 1) s LEFT JOIN (SELECT id, year + 1 AS next FROM enrolment WHERE year > 0) e ON e.id = s.id
=> SELECT student.id, enrolment.year + 1 AS next FROM student LEFT JOIN enrolment ON 0 < enrolment.year AND enrolment.id = student.id WHERE 1 < student.credits

-- A constant would not turn NULL
SELECT s.id, e.one FROM student s LEFT JOIN (SELECT id, 1 AS one FROM enrolment) e ON e.id = s.id
!= SELECT s.id, 1 FROM student s LEFT JOIN enrolment e ON e.id = s.id

-- A LIMIT comes before the condition
SELECT id FROM (SELECT id FROM student ORDER BY id LIMIT 1) s WHERE id > 0
!= SELECT id FROM student WHERE id > 0 ORDER BY id LIMIT 1

-- Grouping sets blank two copies of a column one at a time
SELECT a, b FROM (SELECT id AS a, id AS b FROM student) s GROUP BY ROLLUP (a, b)
!= SELECT id, id FROM student GROUP BY ROLLUP (id, id)
