-- The value or a default
SELECT CASE WHEN credits IS NULL THEN 0 ELSE credits END FROM student
=> SELECT coalesce(credits, 0) AS credits FROM student

-- Another column is tested
SELECT CASE WHEN school IS NULL THEN 0 ELSE credits END FROM student
!= SELECT coalesce(credits, 0) FROM student
