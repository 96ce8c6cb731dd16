-- a column alone after ON
SELECT name FROM student JOIN enrolment ON id
-- as typo becomes
SELECT name FROM student JOIN enrolment USING (id)

-- an inner join whose condition is in WHERE
SELECT name FROM student s JOIN enrolment e WHERE s.id = e.id
-- as other-dialect becomes
SELECT name FROM student s CROSS JOIN enrolment e WHERE s.id = e.id

-- an outer join whose condition is in WHERE
SELECT name FROM student s LEFT JOIN enrolment e WHERE s.id = e.id
-- as other-dialect becomes
SELECT name FROM student s LEFT JOIN enrolment e ON s.id = e.id

-- ON after a comma
SELECT name FROM student s, enrolment e ON s.id = e.id
-- as other-dialect becomes
SELECT name FROM student s JOIN enrolment e ON s.id = e.id

-- a comma in brackets
SELECT name FROM (student, course)
-- as other-dialect becomes
SELECT name FROM (student CROSS JOIN course)

-- four tables with one ON
SELECT a.name FROM teacher a JOIN teacher b JOIN teacher c JOIN teacher d ON a.mentor = b.id AND b.mentor = c.id AND c.mentor = d.id
-- as other-dialect becomes
SELECT a.name FROM teacher a CROSS JOIN teacher b CROSS JOIN teacher c JOIN teacher d ON a.mentor = b.id AND b.mentor = c.id AND c.mentor = d.id

-- twelve tables with one ON
SELECT t0.name FROM teacher t0 JOIN teacher t1 JOIN teacher t2 JOIN teacher t3 JOIN teacher t4 JOIN teacher t5 JOIN teacher t6 JOIN teacher t7 JOIN teacher t8 JOIN teacher t9 JOIN teacher t10 JOIN teacher t11 ON t0.mentor = t1.id AND t1.mentor = t2.id AND t2.mentor = t3.id AND t3.mentor = t4.id AND t4.mentor = t5.id AND t5.mentor = t6.id AND t6.mentor = t7.id AND t7.mentor = t8.id AND t8.mentor = t9.id AND t9.mentor = t10.id AND t10.mentor = t11.id
-- as other-dialect becomes
SELECT t0.name FROM teacher t0 CROSS JOIN teacher t1 CROSS JOIN teacher t2 CROSS JOIN teacher t3 CROSS JOIN teacher t4 CROSS JOIN teacher t5 CROSS JOIN teacher t6 CROSS JOIN teacher t7 CROSS JOIN teacher t8 CROSS JOIN teacher t9 CROSS JOIN teacher t10 JOIN teacher t11 ON t0.mentor = t1.id AND t1.mentor = t2.id AND t2.mentor = t3.id AND t3.mentor = t4.id AND t4.mentor = t5.id AND t5.mentor = t6.id AND t6.mentor = t7.id AND t7.mentor = t8.id AND t8.mentor = t9.id AND t9.mentor = t10.id AND t10.mentor = t11.id

-- a misspelt NATURAL
SELECT name FROM student NATURL JOIN enrolment
-- by another rule becomes
SELECT name FROM student NATURAL JOIN enrolment
