-- a comma between conditions on two columns
SELECT id FROM student WHERE id > 1, credits = 3
-- becomes
SELECT id FROM student WHERE id > 1 AND credits = 3

-- two values of one column are alternatives
SELECT id FROM student WHERE name = 'a' name = 'b'
-- becomes
SELECT id FROM student WHERE name = 'a' OR name = 'b'
