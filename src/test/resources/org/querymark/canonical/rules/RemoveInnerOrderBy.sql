-- In FROM
SELECT name FROM (SELECT name FROM student ORDER BY name) s
=> SELECT s.name FROM (SELECT student.name FROM student) AS s

-- Below a row number
SELECT id, row_number() OVER () FROM (SELECT id FROM student ORDER BY id DESC) s
!= SELECT id, row_number() OVER () FROM (SELECT id FROM student ORDER BY id) s

-- Below an aggregate that shows it
SELECT string_agg(id::text, ',') FROM (SELECT id FROM student ORDER BY id DESC) s
!= SELECT string_agg(id::text, ',') FROM (SELECT id FROM student ORDER BY id) s
