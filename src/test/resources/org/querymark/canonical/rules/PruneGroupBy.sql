-- A key determines the name
SELECT count(*) FROM student s, enrolment e WHERE e.id = s.id GROUP BY s.id, s.name
=> SELECT count(*) FROM student s, enrolment e WHERE e.id = s.id GROUP BY s.id

-- A constant key is not no key
SELECT count(*) FROM student WHERE name = 'a' GROUP BY name
!= SELECT count(*) FROM student WHERE name = 'a'
