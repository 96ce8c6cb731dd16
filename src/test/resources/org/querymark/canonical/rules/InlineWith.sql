-- A table that reads an earlier one
WITH a AS (SELECT id FROM student), b AS (SELECT id FROM a WHERE id > 1) SELECT id FROM b
=> SELECT b.id FROM (SELECT a.id FROM (SELECT student.id FROM student) AS a WHERE a.id > 1) AS b

-- Used twice
WITH a AS (SELECT id FROM student) SELECT x.id FROM a x, a y WHERE x.id < y.id
=> SELECT x.id FROM (SELECT student.id FROM student) AS x, (SELECT student.id FROM student) AS y WHERE x.id < y.id

-- Used twice, it is worked out for all rows, and can fail there
WITH a AS (SELECT id, 6 / id AS share FROM student) SELECT x.share FROM a x, a y WHERE x.id > 0 AND x.id = y.id
!= SELECT 6 / id FROM student WHERE id > 0

-- Used twice, a volatile value is drawn once
WITH a AS (SELECT random() AS r) SELECT x.r = y.r FROM a x, a y
!= SELECT x.r = y.r FROM (SELECT random() AS r) x, (SELECT random() AS r) y
