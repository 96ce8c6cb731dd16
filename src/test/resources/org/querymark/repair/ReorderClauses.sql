-- WHERE after ORDER BY
SELECT id FROM student ORDER BY id WHERE credits > 3;
-- as sql-rule becomes
SELECT id FROM student WHERE credits > 3 ORDER BY id;

-- FROM last
SELECT id WHERE credits > 3 FROM student
-- as sql-rule becomes
SELECT id FROM student WHERE credits > 3

-- WHERE after GROUP BY
SELECT school FROM student GROUP BY school WHERE id > 1 ORDER BY 1
-- as sql-rule becomes
SELECT school FROM student WHERE id > 1 GROUP BY school ORDER BY 1

-- FROM first
FROM student SELECT id
-- as sql-rule becomes
SELECT id FROM student
