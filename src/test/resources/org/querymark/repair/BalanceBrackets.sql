-- at the end
SELECT id FROM student WHERE id IN (SELECT id FROM enrolment;
-- becomes
SELECT id FROM student WHERE id IN (SELECT id FROM enrolment);

-- a function's
SELECT count(id FROM student
-- becomes
SELECT count(id) FROM student

-- before the next clause
SELECT id FROM student WHERE (id = 1 OR id = 2 ORDER BY id
-- becomes
SELECT id FROM student WHERE (id = 1 OR id = 2) ORDER BY id

-- one too many
SELECT id FROM student WHERE (id = 1))
-- becomes
SELECT id FROM student WHERE (id = 1)
