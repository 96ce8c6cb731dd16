-- BY
SELECT id FROM student ORDER name
-- becomes
SELECT id FROM student ORDER BY name

-- WHERE
SELECT id FROM student credits > 3
-- becomes
SELECT id FROM student WHERE credits > 3

-- FROM
SELECT * student WHERE id = 1
-- becomes
SELECT * FROM student WHERE id = 1

-- END
SELECT CASE WHEN id = 1 THEN 'a' ELSE 'b' FROM student
-- becomes
SELECT CASE WHEN id = 1 THEN 'a' ELSE 'b' END FROM student

-- IS
SELECT id FROM student WHERE email NOT NULL
-- becomes
SELECT id FROM student WHERE email IS NOT NULL
