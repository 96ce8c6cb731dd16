-- One row at most
SELECT name FROM student WHERE id = 1 LIMIT 1
=> SELECT name FROM student WHERE id = 1

-- No ties on a key
SELECT name FROM student ORDER BY id OFFSET 0 FETCH FIRST 2 ROWS WITH TIES
=> SELECT name FROM student ORDER BY id LIMIT 2

-- Rows can tie
SELECT name FROM student ORDER BY name FETCH FIRST 1 ROW WITH TIES
!= SELECT name FROM student ORDER BY name LIMIT 1
