-- a natural join after a join with ON
SELECT year FROM student s JOIN teacher t ON s.id = t.id NATURAL JOIN enrolment e
-- as wrong-name becomes
SELECT year FROM student s JOIN teacher t ON s.id = t.id JOIN enrolment e ON s.id = e.id

-- USING after a join with ON
SELECT year FROM student s JOIN teacher t ON s.id = t.id LEFT JOIN enrolment USING (id)
-- as wrong-name becomes
SELECT year FROM student s JOIN teacher t ON s.id = t.id LEFT JOIN enrolment ON s.id = enrolment.id
