-- a lone value after OR
SELECT id FROM student WHERE name = 'a' OR 'b'
-- becomes
SELECT id FROM student WHERE name = 'a' OR name = 'b'

-- a list of values
SELECT id FROM student WHERE id = 1, 2
-- becomes
SELECT id FROM student WHERE id = 1 OR id = 2

-- an operator without a subject
SELECT id FROM student WHERE credits > 1 AND < 5
-- becomes
SELECT id FROM student WHERE credits > 1 AND credits < 5
