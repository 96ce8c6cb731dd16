-- A key determines the name
SELECT id FROM (SELECT DISTINCT s.id, s.name FROM student s, exam x WHERE x.id = s.id) d
=> SELECT d.id FROM (SELECT DISTINCT s.id FROM student s, exam x WHERE x.id = s.id) AS d

-- An unread column keeps rows apart
SELECT id FROM (SELECT DISTINCT id, year FROM enrolment) d
!= SELECT DISTINCT id FROM enrolment
