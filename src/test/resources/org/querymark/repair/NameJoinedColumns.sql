-- a join with an alias
SELECT j.id FROM (student s JOIN enrolment e ON s.id = e.id) j
-- as wrong-name becomes
SELECT j.id FROM (SELECT s.id FROM student s JOIN enrolment e ON s.id = e.id) j

-- a subquery with a star
SELECT id, year FROM (SELECT * FROM student s JOIN enrolment e ON s.id = e.id) j
-- as wrong-name becomes
SELECT id, year FROM (SELECT s.id, e.year FROM student s JOIN enrolment e ON s.id = e.id) j
