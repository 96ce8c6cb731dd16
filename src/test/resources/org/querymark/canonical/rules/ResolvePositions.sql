-- Positions and aliases
SELECT school AS s, count(*) FROM student GROUP BY 1 ORDER BY 2 DESC, s
=> SELECT school AS s, count(*) FROM student GROUP BY school ORDER BY count(*) DESC, school

-- A constant inside an expression is no position
SELECT name FROM student ORDER BY 0 + 1, id
!= SELECT name FROM student ORDER BY name, id
