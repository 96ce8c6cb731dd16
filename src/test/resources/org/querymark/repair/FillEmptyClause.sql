-- no columns
SELECT DISTINCT FROM student
-- as missing-column becomes
SELECT DISTINCT * FROM student

-- no sort key
SELECT id FROM student ORDER BY;
-- as typo becomes
SELECT id FROM student;
