-- at the end
SELECT id FROM student WHERE id IN (SELECT id FROM enrolment;
-- as typo becomes
SELECT id FROM student WHERE id IN (SELECT id FROM enrolment);

-- a function's
SELECT count(id FROM student
-- as typo becomes
SELECT count(id) FROM student

-- before the next clause
SELECT id FROM student WHERE (id = 1 OR id = 2 ORDER BY id
-- as typo becomes
SELECT id FROM student WHERE (id = 1 OR id = 2) ORDER BY id

-- one too many
SELECT id FROM student WHERE (id = 1))
-- as typo becomes
SELECT id FROM student WHERE (id = 1)

-- a subquery that is closed but not opened
SELECT name FROM student WHERE id IN SELECT id FROM enrolment)
-- as typo becomes
SELECT name FROM student WHERE id IN (SELECT id FROM enrolment)
