-- a column for a condition
SELECT id FROM student WHERE name AND id > 1
-- becomes
SELECT id FROM student WHERE id > 1

-- an aggregate in GROUP BY
SELECT school FROM student GROUP BY school, count(*)
-- becomes
SELECT school FROM student GROUP BY school

-- sort keys that DISTINCT does not return
SELECT DISTINCT name FROM student ORDER BY name, id, email
-- becomes
SELECT DISTINCT name FROM student ORDER BY name
