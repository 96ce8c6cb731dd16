-- The first rows agree
SELECT name FROM (SELECT name, row_number() OVER (PARTITION BY school ORDER BY name) AS n FROM teacher) t WHERE n = 1
=> SELECT t.name FROM (SELECT DISTINCT teacher.name, rank() OVER (PARTITION BY teacher.school ORDER BY teacher.name) AS n, teacher.school FROM teacher) AS t(name, n, column3) WHERE t.n = 1

-- A partition has a second row
SELECT school FROM (SELECT school, row_number() OVER (PARTITION BY school ORDER BY name) AS n FROM teacher) t WHERE n = 2
=> SELECT t.school FROM (SELECT DISTINCT teacher.school, CASE WHEN 2 <= count(*) OVER (PARTITION BY teacher.school) THEN CAST(2 AS bigint) END AS n FROM teacher) AS t WHERE t.n = 2

-- The first rows differ
SELECT count(id) FROM (SELECT id, row_number() OVER (PARTITION BY school ORDER BY name) AS n FROM teacher) t WHERE n = 1
!= SELECT count(id) FROM (SELECT DISTINCT id, rank() OVER (PARTITION BY school ORDER BY name) AS n FROM teacher) t WHERE n = 1

-- Two rows of a partition pass
SELECT school FROM (SELECT school, row_number() OVER (PARTITION BY school ORDER BY name) AS n FROM teacher) t WHERE n <= 2
!= SELECT DISTINCT school FROM teacher
