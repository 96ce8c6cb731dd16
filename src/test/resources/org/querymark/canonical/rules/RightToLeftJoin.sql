-- A right join
SELECT s.id, e.year FROM enrolment e RIGHT JOIN student s ON e.id = s.id
=> SELECT s.id, e.year FROM student s LEFT JOIN enrolment e ON e.id = s.id

-- A full join keeps both sides
SELECT s.id, t.id FROM student s FULL JOIN teacher t ON t.id = s.id
!= SELECT s.id, t.id FROM teacher t LEFT JOIN student s ON t.id = s.id
