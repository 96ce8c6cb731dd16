-- nothing is aggregated
SELECT * FROM student GROUP BY school ORDER BY name
-- becomes
SELECT * FROM student ORDER BY name

-- a direction shows that sorting was meant
SELECT * FROM student GROUP BY school DESC
-- becomes
SELECT * FROM student ORDER BY school DESC
