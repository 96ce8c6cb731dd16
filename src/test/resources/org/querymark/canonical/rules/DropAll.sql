-- One side of an INTERSECT is a key
SELECT id FROM enrolment INTERSECT ALL SELECT id FROM student
=> SELECT enrolment.id FROM enrolment INTERSECT SELECT student.id FROM student

-- The left of an EXCEPT is a key
SELECT id FROM student EXCEPT ALL SELECT id FROM enrolment
=> SELECT student.id FROM student EXCEPT SELECT enrolment.id FROM enrolment

-- Only the right of an EXCEPT is a key
SELECT id FROM enrolment EXCEPT ALL SELECT id FROM student
!= SELECT id FROM enrolment EXCEPT SELECT id FROM student
