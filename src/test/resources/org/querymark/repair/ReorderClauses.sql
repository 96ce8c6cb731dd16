-- WHERE after ORDER BY
SELECT id FROM student ORDER BY id WHERE credits > 3;
-- becomes
SELECT id FROM student WHERE credits > 3 ORDER BY id;

-- FROM last
SELECT id WHERE credits > 3 FROM student
-- becomes
SELECT id FROM student WHERE credits > 3

-- FROM first
FROM student SELECT id
-- becomes
SELECT id FROM student
