-- A left join
SELECT s.id FROM student s LEFT JOIN enrolment e ON e.id = s.id WHERE e.year + 1 > 2
=> SELECT s.id FROM student s, enrolment e WHERE 2 < e.year + 1 AND e.id = s.id

-- A full join
SELECT s.id, t.id FROM student s FULL JOIN teacher t ON t.id = s.id WHERE t.name = 'a'
=> SELECT s.id, t.id FROM teacher t LEFT JOIN student s ON t.id = s.id WHERE t.name = 'a'

-- One alternative lets NULL pass
SELECT s.id FROM student s LEFT JOIN enrolment e ON e.id = s.id WHERE e.year = 1 OR s.id > 1
!= SELECT s.id FROM student s JOIN enrolment e ON e.id = s.id WHERE e.year = 1 OR s.id > 1
