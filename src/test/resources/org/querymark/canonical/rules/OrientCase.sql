-- A required column
SELECT CASE WHEN id <> 1 THEN 'x' ELSE 'y' END FROM student
=> SELECT CASE WHEN id = 1 THEN 'y' ELSE 'x' END AS "case" FROM student

-- NULL takes the ELSE either way
SELECT CASE WHEN credits <> 1 THEN 'x' ELSE 'y' END FROM student
!= SELECT CASE WHEN credits = 1 THEN 'y' ELSE 'x' END FROM student
