-- nothing is aggregated
SELECT * FROM student GROUP BY school ORDER BY name
-- as illegal-grouping becomes
SELECT * FROM student ORDER BY name

-- a direction shows that sorting was meant
SELECT * FROM student GROUP BY school DESC
-- as sql-rule becomes
SELECT * FROM student ORDER BY school DESC

-- a query that aggregates
SELECT school, name, count(*) FROM student GROUP BY school
-- by another rule becomes
SELECT school, name, count(*) FROM student GROUP BY school, name
