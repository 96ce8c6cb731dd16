-- A count for each row
SELECT s.id, c.n FROM student s LEFT JOIN LATERAL (SELECT count(*) AS n FROM exam x WHERE x.id = s.id) c ON TRUE
=> SELECT s.id, c.n FROM student s, LATERAL (SELECT count(*) AS n FROM exam x WHERE x.id = s.id) AS c

-- With GROUP BY there may be no row
SELECT s.id, c.n FROM student s LEFT JOIN LATERAL (SELECT count(*) AS n FROM exam x WHERE x.id = s.id GROUP BY x.id) c ON TRUE
!= SELECT s.id, c.n FROM student s, LATERAL (SELECT count(*) AS n FROM exam x WHERE x.id = s.id GROUP BY x.id) c
