-- A list of neighbours
SELECT id FROM student WHERE id = 1 OR id = 3 OR id = 2
=> SELECT id FROM student WHERE 1 <= id AND id <= 3

-- The excluded middle leaves NULL out
SELECT id FROM student WHERE credits > 1 OR credits <= 1
=> SELECT id FROM student WHERE credits IS NOT NULL

-- A contradiction
SELECT id FROM student WHERE name = 'a' AND name = 'b'
=> SELECT id FROM student WHERE FALSE

-- The values that a check leaves
SELECT id FROM exam WHERE term <> 'Spring'
=> SELECT id FROM exam WHERE term = 'Autumn' OR term = 'Summer'

-- Fractions have no next value
SELECT student FROM payment WHERE amount > 1
!= SELECT student FROM payment WHERE amount >= 2
