-- Out of NOT EXISTS, NULL must be kept
SELECT id FROM student s WHERE NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id AND s.credits = 1)
=> SELECT s.id FROM student s WHERE s.credits <> 1 OR s.credits IS NULL OR NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id)

-- An aggregate has a row whatever its WHERE says
SELECT id FROM student s WHERE EXISTS (SELECT count(*) FROM enrolment WHERE s.credits = 1)
!= SELECT id FROM student s WHERE s.credits = 1
