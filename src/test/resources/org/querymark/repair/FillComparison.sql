-- no operator
SELECT id FROM student WHERE credits 30 AND id > 1
-- becomes
SELECT id FROM student WHERE credits = 30 AND id > 1

-- no value
SELECT id FROM student WHERE credits > ORDER BY id
-- becomes
SELECT id FROM student WHERE credits > NULL ORDER BY id
