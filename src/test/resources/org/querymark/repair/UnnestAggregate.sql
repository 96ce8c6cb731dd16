-- as the result
SELECT max(count(*)) FROM student GROUP BY school
-- as sql-rule becomes
SELECT max(amount) FROM (SELECT count(*) AS amount FROM student GROUP BY school) AS amounts

-- in HAVING
SELECT school FROM student GROUP BY school HAVING count(*) = max(count(*))
-- as sql-rule becomes
SELECT school FROM student GROUP BY school HAVING count(*) = (SELECT max(amount) FROM (SELECT count(*) AS amount FROM student GROUP BY school) AS amounts)
