-- OR within the list
SELECT id FROM student WHERE name IN ('Ash' OR 'Bo')
-- as sql-rule becomes
SELECT id FROM student WHERE name IN ('Ash', 'Bo')

-- an equality with a list
SELECT id FROM student WHERE name=('Ash', 'Bo') AND credits <> (1 OR 2)
-- as sql-rule becomes
SELECT id FROM student WHERE name IN ('Ash', 'Bo') AND credits NOT IN (1, 2)

-- BETWEEN written like a function
SELECT id FROM student WHERE credits BETWEEN (10, 20) ORDER BY id
-- as typo becomes
SELECT id FROM student WHERE credits BETWEEN 10 AND 20 ORDER BY id
