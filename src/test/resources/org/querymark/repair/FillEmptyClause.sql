-- no columns
SELECT DISTINCT FROM student
-- becomes
SELECT DISTINCT * FROM student

-- no sort key
SELECT id FROM student ORDER BY;
-- becomes
SELECT id FROM student;
