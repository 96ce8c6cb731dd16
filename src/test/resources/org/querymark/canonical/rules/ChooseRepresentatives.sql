-- A chain
SELECT x.id FROM student s, enrolment e, exam x WHERE s.id = e.id AND e.id = x.id AND x.id > 1
=> SELECT s.id FROM student s, enrolment e, exam x WHERE s.id = e.id AND s.id = x.id AND 1 < s.id

-- With a constant
SELECT s.name FROM student s, enrolment e WHERE s.id = e.id AND e.id = 1
=> SELECT s.name FROM student s, enrolment e WHERE s.id = 1 AND e.id = 1

-- The nullable side of a left join
SELECT e.id FROM student s LEFT JOIN enrolment e ON s.id = e.id
!= SELECT s.id FROM student s LEFT JOIN enrolment e ON s.id = e.id

-- Equal numbers of different types
SELECT t.salary::text FROM student s, teacher t WHERE s.id = t.salary
!= SELECT s.id::text FROM student s, teacher t WHERE s.id = t.salary
