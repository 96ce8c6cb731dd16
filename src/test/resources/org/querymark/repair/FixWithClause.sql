-- a second WITH
WITH a AS (SELECT id FROM student) WITH b AS (SELECT id FROM a) SELECT * FROM b
-- as typo becomes
WITH a AS (SELECT id FROM student), b AS (SELECT id FROM a) SELECT * FROM b

-- no comma
WITH a AS (SELECT id FROM student) b AS (SELECT id FROM a) SELECT * FROM b
-- as typo becomes
WITH a AS (SELECT id FROM student), b AS (SELECT id FROM a) SELECT * FROM b

-- no RECURSIVE
WITH up(id) AS (SELECT 1 UNION SELECT mentor FROM teacher JOIN up USING (id)) SELECT * FROM up
-- as sql-rule becomes
WITH RECURSIVE up(id) AS (SELECT 1 UNION SELECT mentor FROM teacher JOIN up USING (id)) SELECT * FROM up
