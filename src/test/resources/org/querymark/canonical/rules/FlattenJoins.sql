-- Three tables
SELECT s.name FROM student s JOIN (enrolment e JOIN course c USING (course_id)) USING (id) WHERE c.points > 1
=> SELECT s.name FROM student s, enrolment e, course c WHERE e.course_id = c.course_id AND s.id = e.id AND c.points > 1

-- The ON of an outer join is no WHERE
SELECT s.id FROM student s LEFT JOIN enrolment e ON e.id = s.id
!= SELECT s.id FROM student s, enrolment e WHERE e.id = s.id
