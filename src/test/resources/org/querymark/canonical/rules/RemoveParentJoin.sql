-- A foreign key that may be NULL
SELECT c.code FROM student s, school c WHERE c.code = s.school
=> SELECT school AS code FROM student s WHERE school = school AND school IS NOT NULL

-- Over a chain of foreign keys
SELECT x.score FROM exam x, student s WHERE s.id = x.id
=> SELECT score FROM exam x WHERE id = id AND id IS NOT NULL AND course_id IS NOT NULL AND year IS NOT NULL

-- Towards the child
SELECT DISTINCT s.id, s.name FROM student s, enrolment e WHERE e.id = s.id
!= SELECT id, name FROM student

-- Over part of a foreign key
SELECT x.score FROM exam x, enrolment e WHERE e.id = x.id AND e.year = x.year
!= SELECT score FROM exam
