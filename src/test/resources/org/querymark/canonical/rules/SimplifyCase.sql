-- An operand, a nested ELSE and ELSE NULL
SELECT CASE credits WHEN 1 THEN id ELSE CASE WHEN id = 2 THEN 0 ELSE NULL END END FROM student
=> SELECT CASE WHEN credits = 1 THEN id WHEN id = 2 THEN 0 END AS "case" FROM student

-- An early branch that repeats ELSE still hides later ones
SELECT CASE WHEN id = 1 THEN 0 WHEN id < 3 THEN 1 ELSE 0 END FROM student
!= SELECT CASE WHEN id < 3 THEN 1 ELSE 0 END FROM student
