-- two WHEREs
SELECT id FROM student WHERE id > 1 WHERE id < 9
-- as typo becomes
SELECT id FROM student WHERE id > 1 AND id < 9

-- two ORDER BYs with an AND
SELECT id FROM student ORDER BY name DESC AND ORDER BY id
-- as typo becomes
SELECT id FROM student ORDER BY name DESC, id
