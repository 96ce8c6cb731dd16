-- A default
SELECT id FROM student WHERE coalesce(credits, 0) < 2
=> SELECT id FROM student WHERE (credits IS NULL AND 0 < 2) OR (credits IS NOT NULL AND credits < 2)

-- In the select list
SELECT CASE WHEN id = 1 THEN credits END = 1 FROM student
!= SELECT id = 1 AND credits = 1 FROM student
