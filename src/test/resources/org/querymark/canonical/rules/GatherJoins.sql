-- An inner join after a left join
SELECT s.id, e.year FROM student s LEFT JOIN enrolment e ON e.id = s.id JOIN school c ON c.code = s.school
=> SELECT s.id, e.year FROM student s CROSS JOIN school c LEFT JOIN enrolment e ON e.id = s.id WHERE c.code = s.school

-- A nested left join that needs its left side
SELECT s.id, x.score FROM student s LEFT JOIN (enrolment e LEFT JOIN exam x ON x.year = e.year) ON e.id = s.id
=> SELECT s.id, x.score FROM student s LEFT JOIN enrolment e ON e.id = s.id LEFT JOIN exam x ON x.year = e.year

-- A nested left join that can match without its left side
SELECT s.id, t.id FROM student s LEFT JOIN (enrolment e LEFT JOIN teacher t ON t.id = 1) ON e.id = s.id
!= SELECT s.id, t.id FROM student s LEFT JOIN enrolment e ON e.id = s.id LEFT JOIN teacher t ON t.id = 1
