-- in the result
SELECT id FROM student s JOIN enrolment e ON s.id = e.id
-- as wrong-name becomes
SELECT s.id FROM student s JOIN enrolment e ON s.id = e.id

-- the sides of a join condition go to different tables
SELECT name FROM student, enrolment WHERE id = id
-- as wrong-name becomes
SELECT name FROM student, enrolment WHERE student.id = enrolment.id
