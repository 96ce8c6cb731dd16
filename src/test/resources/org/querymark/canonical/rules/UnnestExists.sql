-- Under DISTINCT
SELECT DISTINCT name FROM student WHERE id IN (SELECT id FROM enrolment)
=> SELECT DISTINCT student.name FROM student, enrolment WHERE student.id = enrolment.id

-- On a key
SELECT name FROM student WHERE school IN (SELECT code FROM school WHERE title = 'a')
=> SELECT student.name FROM student, school WHERE school.title = 'a' AND student.school = school.code AND EXISTS (SELECT 1)

-- A join would repeat rows
SELECT name FROM student WHERE id IN (SELECT id FROM enrolment)
!= SELECT name FROM student JOIN enrolment USING (id)
