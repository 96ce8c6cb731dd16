-- two WHEREs
SELECT id FROM student WHERE id > 1 WHERE id < 9
-- becomes
SELECT id FROM student WHERE id > 1 AND id < 9

-- two ORDER BYs with an AND
SELECT id FROM student ORDER BY name DESC AND ORDER BY id
-- becomes
SELECT id FROM student ORDER BY name DESC, id
