-- comparisons after WHEN
SELECT CASE credits WHEN 0 THEN 'none' WHEN < 10 THEN 'few' ELSE 'many' END FROM student
-- as sql-rule becomes
SELECT CASE WHEN credits = 0 THEN 'none' WHEN credits < 10 THEN 'few' ELSE 'many' END FROM student
