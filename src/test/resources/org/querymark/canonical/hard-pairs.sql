-- Sort keys that can fail
SELECT id FROM visit
=> SELECT id FROM visit ORDER BY split_part(label, ' ', 1), substr(label, 2, 1), m / 2
!= SELECT id FROM visit ORDER BY split_part(label, ' ', m)
!= SELECT id FROM visit ORDER BY substr(label, 1, m)
!= SELECT id FROM visit ORDER BY label::integer
!= SELECT id FROM visit ORDER BY sqrt(m)
!= SELECT id FROM visit ORDER BY ln(m)
!= SELECT id FROM visit ORDER BY 1 % m
!= SELECT id FROM visit ORDER BY chr(m)
!= SELECT id FROM visit ORDER BY make_date(2020, m, 1)
!= SELECT id FROM visit ORDER BY extract(hour FROM day)
!= SELECT id FROM visit ORDER BY price::numeric(2,2)
!= SELECT id FROM visit ORDER BY ntile(m) OVER (ORDER BY m)
!= SELECT id FROM visit ORDER BY (SELECT id FROM student)
!= SELECT id FROM visit ORDER BY m ^ -1
!= SELECT id FROM visit ORDER BY to_date(label, 'YYYY')

-- Conditions and columns that can fail, though they change no row
SELECT id, m FROM visit
=> SELECT id, CASE WHEN m = 0 THEN 0 ELSE m + 0 * (6 / m) END FROM visit
!= SELECT id, m + 0 * (6 / m) FROM visit
!= SELECT id, m FROM visit WHERE 6 / m IS NOT NULL OR m = 0
!= SELECT id, m FROM visit WHERE 6 / m = 6 / m OR m = 0
!= SELECT id, CASE WHEN 6 / m > 0 THEN m ELSE m END FROM visit
!= SELECT id, coalesce(nullif(6 / m, 6 / m), m) FROM visit
!= SELECT id, least(m, m + abs(6 / m)) FROM visit
!= SELECT id, m FROM (SELECT DISTINCT id, m, 6 / m AS q FROM visit) v
!= SELECT id, m FROM visit GROUP BY id, 6 / m
!= SELECT id, max(m) FROM visit GROUP BY id HAVING count(6 / m) >= 0
!= SELECT id, m FROM visit WHERE (SELECT name FROM student) IS NULL OR m = m + 0 * id
!= SELECT id, (SELECT m FROM visit w WHERE w.m = v.m) FROM visit v

-- A guard must imply the model answer's
SELECT id FROM visit WHERE m <> 0 AND 6 / m > 1
!= SELECT id FROM visit WHERE 6 / m > 1
!= SELECT id FROM visit WHERE m < 100 AND 6 / m > 1 AND m + 0 + 0 <> 0
!= SELECT id FROM visit WHERE m IS NOT NULL AND 6 / m > 1 AND m + 0 + 0 <> 0
!= SELECT id FROM (SELECT id, m, 6 / m AS q FROM visit OFFSET 0) v WHERE m <> 0 AND q > 1
!= WITH v AS MATERIALIZED (SELECT id, m, 6 / m AS q FROM visit) SELECT id FROM v WHERE m <> 0 AND q > 1

-- A CASE shields a division
SELECT id, CASE WHEN m <> 0 THEN 6 / m END FROM visit
=> SELECT id, CASE WHEN m = 0 THEN NULL ELSE 6 / m END FROM visit
=> SELECT id, CASE WHEN m < 0 OR m > 0 THEN 6 / m END FROM visit
!= SELECT id, 6 / m FROM visit
!= SELECT id, CASE WHEN 6 / m IS NOT NULL THEN 6 / m END FROM visit

-- The answer may fail where the model answer does
SELECT id, (coalesce(n, 0) + 1) / m FROM visit
=> SELECT id, CASE WHEN n IS NULL THEN 1 ELSE n + 1 END / m FROM visit
!= SELECT id, (coalesce(n, 0) + 1) / m + 0 * (1 / (m - 1)) FROM visit

-- A function is strict only for some types
SELECT id FROM visit WHERE upper(span) IS NULL
!= SELECT id FROM visit WHERE span IS NULL

-- The schema's own function of a built-in name
SELECT id FROM visit WHERE length(n) IS NOT NULL
!= SELECT id FROM visit WHERE n IS NOT NULL

-- Functions that make NULLs or swallow them
SELECT id FROM visit WHERE label IS NOT NULL
=> SELECT id FROM visit WHERE length(label) IS NOT NULL
!= SELECT id FROM visit WHERE substring(label FROM 'b') IS NOT NULL
!= SELECT id FROM visit WHERE concat(label, '') IS NOT NULL
!= SELECT id FROM visit WHERE nullif(label, 'a') IS NOT NULL
!= SELECT id FROM visit WHERE greatest(label, 'a') IS NOT NULL
!= SELECT id FROM visit WHERE format('%s', label) IS NOT NULL
!= SELECT id FROM visit WHERE to_char(started, '') || label IS NOT NULL

-- Arrays
SELECT id FROM visit WHERE tags IS NOT NULL
!= SELECT id FROM visit WHERE tags || 1 IS NOT NULL
!= SELECT id FROM visit WHERE array_length(tags, 1) IS NOT NULL
!= SELECT id FROM visit WHERE (1 = ANY (tags)) IS NOT NULL

-- What a CASE knows stops at a window
SELECT id, CASE WHEN n = m THEN sum(n) OVER () END FROM visit
!= SELECT id, CASE WHEN n = m THEN sum(m) OVER () END FROM visit
!= SELECT id, CASE WHEN n = m THEN sum(n) FILTER (WHERE n = m) OVER () END FROM visit

-- And at a count over a window
SELECT id, CASE WHEN n IS NOT NULL THEN count(n) OVER () END FROM visit
!= SELECT id, CASE WHEN n IS NOT NULL THEN count(*) OVER () END FROM visit

-- And at an aggregate
SELECT n, CASE WHEN n = 1 THEN (SELECT sum(n) FROM visit) END FROM visit GROUP BY n
!= SELECT n, CASE WHEN n = 1 THEN sum(n) END FROM visit GROUP BY n

-- Grouping sets blank their keys
SELECT m, count(*) FROM visit GROUP BY ROLLUP (m)
=> SELECT m, count(id) FROM visit GROUP BY CUBE (m)
=> SELECT m, count(*) FROM visit GROUP BY GROUPING SETS ((), (m))
=> SELECT NULL, count(*) FROM visit UNION ALL SELECT m, count(*) FROM visit GROUP BY m
!= SELECT coalesce(m, 0), count(*) FROM visit GROUP BY ROLLUP (m)
!= SELECT m, count(*) FROM visit GROUP BY ROLLUP (m) HAVING m IS NOT NULL
!= SELECT m, count(*) FROM visit GROUP BY ROLLUP (m) HAVING count(*) > 0
!= SELECT m, count(*) FROM visit GROUP BY ROLLUP (m, m)
!= SELECT m, count(*) FROM visit GROUP BY m, ROLLUP (m)

-- A constant from WHERE is blanked too
SELECT m, sum(m) FROM visit WHERE m = 1 GROUP BY ROLLUP (m)
!= SELECT 1, sum(m) FROM visit WHERE m = 1 GROUP BY ROLLUP (m)

-- The order of a ROLLUP counts
SELECT m, n, count(*) FROM visit GROUP BY ROLLUP (m, n)
=> SELECT m, n, count(*) FROM visit GROUP BY GROUPING SETS ((n, m), m, ())
!= SELECT m, n, count(*) FROM visit GROUP BY ROLLUP (n, m)
!= SELECT m, n, count(*) FROM visit GROUP BY ROLLUP ((m, n))
!= SELECT m, n, count(*) FROM visit GROUP BY CUBE (m, n)

-- Typed constants
SELECT id FROM visit WHERE price > 1.5
=> SELECT id FROM visit WHERE price * 2 > 3
=> SELECT id FROM visit WHERE 2 * price >= 3.02
!= SELECT id FROM visit WHERE price > 1.5::integer
!= SELECT id FROM visit WHERE price > '1.5'::numeric(2,0)
!= SELECT id FROM visit WHERE price > 3 / 2
!= SELECT id FROM visit WHERE price::integer > 1.5

-- A cast cuts text
SELECT id FROM visit WHERE label = 'ab'
!= SELECT id FROM visit WHERE label = 'ab'::varchar(1)
!= SELECT id FROM visit WHERE label = 'ab'::char
!= SELECT id FROM visit WHERE label::varchar(2) = 'ab'
!= SELECT id FROM visit WHERE label = 'ab'::char(2)

-- Padding
SELECT id FROM visit WHERE code = 'a'
=> SELECT id FROM visit WHERE code::text = 'a'
!= SELECT id FROM visit WHERE code LIKE 'a'
!= SELECT id FROM visit WHERE code::text = 'a '
!= SELECT id FROM visit WHERE code = 'a '::text

-- Equal text of two types
SELECT id, label FROM visit WHERE code = label
!= SELECT id, code::text FROM visit WHERE code = label

-- Equal numbers that print differently
SELECT amount::text FROM payment WHERE amount = 1
!= SELECT '1' FROM payment WHERE amount = 1
!= SELECT 1.0::text FROM payment WHERE amount = 1

-- The scale of a sum
SELECT (price + 1)::text FROM visit
!= SELECT (price + 1.000)::text FROM visit
!= SELECT (price * 1.0 + 1)::text FROM visit

-- The scale of a branch
SELECT (CASE WHEN price = 1 THEN 1 ELSE price END)::text FROM visit
!= SELECT price::text FROM visit

-- Equal intervals that print differently
SELECT duration::text FROM visit WHERE duration = INTERVAL '1 day'
!= SELECT INTERVAL '1 day'::text FROM visit WHERE duration = INTERVAL '1 day'

-- Floating point
SELECT student FROM payment WHERE rate = 0.1::real
!= SELECT student FROM payment WHERE rate = 0.1
!= SELECT student FROM payment WHERE rate::float8 = 0.1::float8

-- Floating-point sums round
SELECT id FROM visit WHERE ratio + 0.2 - 0.2 = ratio
!= SELECT id FROM visit WHERE ratio IS NOT NULL

-- Whole numbers divide towards zero
SELECT id FROM visit WHERE m % 2 <> 0
=> SELECT id FROM visit WHERE m / 2 * 2 <> m
=> SELECT id FROM visit WHERE abs(m) % 2 = 1
!= SELECT id FROM visit WHERE m % 2 = 1
!= SELECT id FROM visit WHERE m / 2.0 * 2 <> m

-- Halves round away from zero
SELECT id, round(price) FROM visit
=> SELECT id, price::bigint FROM visit
=> SELECT id, round(round(price, 2)) FROM visit
!= SELECT id, floor(price + 0.5) FROM visit
!= SELECT id, trunc(price) FROM visit
!= SELECT id, round(round(price, 1)) FROM visit

-- Products
SELECT id, price * (1 + m) FROM visit
=> SELECT id, price + m * price FROM visit
!= SELECT id, price + m * price + 0 * n FROM visit

-- Adding around a NULL
SELECT id, m + coalesce(n, 0) FROM visit
=> SELECT id, coalesce(m + n, m) FROM visit
=> SELECT id, CASE WHEN n IS NULL THEN m ELSE n + m END FROM visit
!= SELECT id, coalesce(m + n, 0) FROM visit
!= SELECT id, CASE WHEN n <> 0 THEN m + n WHEN n = 0 THEN m END FROM visit

-- The greater of two skips a NULL
SELECT id, greatest(n, m) FROM visit
=> SELECT id, CASE WHEN n > m THEN n ELSE m END FROM visit
!= SELECT id, CASE WHEN n < m THEN m ELSE n END FROM visit

-- Branches in another order
SELECT id, CASE WHEN n < 0 THEN 'low' WHEN n < 2 THEN 'middle' ELSE 'high' END FROM visit
=> SELECT id, CASE WHEN n BETWEEN 0 AND 1 THEN 'middle' WHEN n < 0 THEN 'low' ELSE 'high' END FROM visit
!= SELECT id, CASE WHEN n >= 2 THEN 'high' WHEN n >= 0 THEN 'middle' ELSE 'low' END FROM visit
!= SELECT id, CASE WHEN n < 2 THEN 'middle' WHEN n < 0 THEN 'low' ELSE 'high' END FROM visit

-- A CHECK that is NULL lets a row in
SELECT id FROM student
!= SELECT id FROM student WHERE credits >= 0 OR credits < 0
!= SELECT id FROM student WHERE credits + 1 > 0
=> SELECT id FROM student WHERE coalesce(credits, 0) * 2 + 1 > 0

-- An enum has its own order
SELECT id FROM visit WHERE mood > 'sad'
=> SELECT id FROM visit WHERE mood IN ('fine', 'glad')
!= SELECT id FROM visit WHERE mood::text > 'sad'

-- A month
SELECT id FROM visit WHERE started >= '2020-02-01' AND started < '2020-03-01'
=> SELECT id FROM visit WHERE extract(year FROM started) = 2020 AND extract(month FROM started) = 2
=> SELECT id FROM visit WHERE date_trunc('month', started) = DATE '2020-02-01'
=> SELECT id FROM visit WHERE started::date BETWEEN '2020-02-01' AND '2020-02-29'
=> SELECT id FROM visit WHERE started >= '2020-02-01' AND started < DATE '2020-02-01' + INTERVAL '1 month'
!= SELECT id FROM visit WHERE started BETWEEN '2020-02-01' AND '2020-02-29'
!= SELECT id FROM visit WHERE started BETWEEN '2020-02-01' AND '2020-03-01'
!= SELECT id FROM visit WHERE started::date BETWEEN '2020-02-01' AND '2020-02-28'
!= SELECT id FROM visit WHERE extract(month FROM started) = 2
!= SELECT id FROM visit WHERE started >= '2020-02-01' AND started < DATE '2020-02-01' + INTERVAL '30 days'
!= SELECT id FROM visit WHERE date_trunc('month', started) = '2020-02-02'
!= SELECT id FROM visit WHERE date_trunc('year', started) = '2020-01-01' AND extract(quarter FROM started) = 1

-- The end of a month
SELECT id FROM visit WHERE day + INTERVAL '1 month' = DATE '2020-02-29'
!= SELECT id FROM visit WHERE day = DATE '2020-02-29' - INTERVAL '1 month'

-- Days apart
SELECT id FROM visit WHERE day - started::date > 0
=> SELECT id FROM visit WHERE started < day
!= SELECT id FROM visit WHERE started + INTERVAL '1 day' <= day

-- A constant with a time, beside a date
SELECT id FROM visit WHERE day >= TIMESTAMP '2020-01-31 12:00:00'
=> SELECT id FROM visit WHERE day > '2020-01-31'
!= SELECT id FROM visit WHERE day >= '2020-01-31 12:00:00'

-- How a text starts
SELECT id FROM visit WHERE label LIKE 'a%'
=> SELECT id FROM visit WHERE label ~ '^a' OR left(label, 1) = 'a'
!= SELECT id FROM visit WHERE label ~ 'a'
!= SELECT id FROM visit WHERE label ~ '^a*'
!= SELECT id FROM visit WHERE label ~* '^a'
!= SELECT id FROM visit WHERE label ~ '^a|b'
!= SELECT id FROM visit WHERE substr(label, 0, 1) = 'a'
!= SELECT id FROM visit WHERE strpos(label, 'a') <= 1
!= SELECT id FROM visit WHERE label SIMILAR TO 'a*'
!= SELECT id FROM visit WHERE label LIKE 'a_%'

-- NOT IN meets a NULL
SELECT id FROM student WHERE NOT EXISTS (SELECT 1 FROM visit WHERE student = student.id)
=> SELECT id FROM student WHERE (id IN (SELECT student FROM visit)) IS NOT TRUE
=> SELECT s.id FROM student s LEFT JOIN LATERAL (SELECT 1 AS x FROM visit WHERE student = s.id LIMIT 1) v ON true WHERE x IS NULL
!= SELECT id FROM student WHERE (id IN (SELECT student FROM visit)) IS FALSE
!= SELECT id FROM student WHERE id <> ALL (SELECT student FROM visit)
!= SELECT s.id FROM student s LEFT JOIN visit v ON v.student = s.id WHERE v.n IS NULL
!= SELECT s.id FROM student s LEFT JOIN LATERAL (SELECT n FROM visit WHERE student = s.id ORDER BY id LIMIT 1) v ON true WHERE n IS NULL

-- Rows compare field by field
SELECT id FROM visit WHERE (n, m) < (1, 1)
=> SELECT id FROM visit WHERE n < 1 OR (n = 1 AND m < 1)
!= SELECT id FROM visit WHERE n < 1 AND m < 1
!= SELECT id FROM visit WHERE n < 1 OR m < 1

-- The least of each group
SELECT student, min(m) FROM visit GROUP BY student
=> SELECT DISTINCT student, m FROM (SELECT student, m, rank() OVER (PARTITION BY student ORDER BY m) AS r FROM visit) v WHERE r = 1
=> SELECT student, m FROM (SELECT student, m, row_number() OVER (PARTITION BY student ORDER BY m, id) AS r FROM visit) v WHERE r = 1
=> SELECT DISTINCT student, first_value(m) OVER (PARTITION BY student ORDER BY m) FROM visit
=> SELECT DISTINCT ON (student) student, m FROM visit ORDER BY student, m
!= SELECT student, m FROM (SELECT student, m, rank() OVER (PARTITION BY student ORDER BY m) AS r FROM visit) v WHERE r = 1
!= SELECT DISTINCT student, m FROM visit v WHERE NOT EXISTS (SELECT 1 FROM visit WHERE student = v.student AND m < v.m)
!= SELECT DISTINCT student, m FROM visit WHERE (student, m) IN (SELECT student, min(m) FROM visit GROUP BY student)
!= SELECT DISTINCT student, last_value(m) OVER (PARTITION BY student ORDER BY m DESC) FROM visit
!= SELECT DISTINCT student, min(m) OVER (PARTITION BY student ORDER BY id) FROM visit
!= SELECT DISTINCT ON (student) student, m FROM visit ORDER BY student, id

-- NULLs come first downwards
SELECT student, max(n) FROM visit GROUP BY student
=> SELECT DISTINCT ON (student) student, n FROM visit ORDER BY student, n DESC NULLS LAST
!= SELECT DISTINCT ON (student) student, n FROM visit ORDER BY student, n DESC
!= SELECT DISTINCT student, first_value(n) OVER (PARTITION BY student ORDER BY n DESC) FROM visit

-- The second greatest
SELECT max(m) FROM visit WHERE m < (SELECT max(m) FROM visit)
=> SELECT (SELECT DISTINCT m FROM visit ORDER BY m DESC LIMIT 1 OFFSET 1)
!= SELECT (SELECT m FROM visit ORDER BY m DESC LIMIT 1 OFFSET 1)
!= SELECT DISTINCT m FROM visit ORDER BY m DESC LIMIT 1 OFFSET 1

-- The row before
SELECT id, (SELECT max(id) FROM visit WHERE id < v.id) FROM visit v
=> SELECT id, lag(id) OVER (ORDER BY id) FROM visit
=> SELECT id, lead(id) OVER (ORDER BY id DESC) FROM visit
!= SELECT id, lag(id, 2) OVER (ORDER BY id) FROM visit
!= SELECT id, lag(id, 1, 0) OVER (ORDER BY id) FROM visit
!= SELECT id, lag(id) OVER (PARTITION BY m ORDER BY id) FROM visit

-- A default stands for a missing row, not for a NULL
SELECT id, lag(n, 1, 7) OVER (ORDER BY id) FROM visit
!= SELECT id, coalesce(lag(n) OVER (ORDER BY id), 7) FROM visit

-- A running total over ties
SELECT id, sum(id) OVER (ORDER BY m) FROM visit
=> SELECT id, (SELECT sum(id) FROM visit WHERE m < v.m + 1) FROM visit v
!= SELECT id, sum(id) OVER (ORDER BY m, id ROWS UNBOUNDED PRECEDING) FROM visit
!= SELECT id, sum(id) OVER (ORDER BY m RANGE UNBOUNDED PRECEDING EXCLUDE TIES) FROM visit

-- At least two
SELECT m FROM visit GROUP BY m HAVING count(*) >= 2
=> SELECT DISTINCT a.m FROM visit a JOIN visit b ON a.m = b.m AND a.id < b.id
=> SELECT m FROM visit GROUP BY m HAVING min(id) < max(id)
!= SELECT a.m FROM visit a JOIN visit b ON a.m = b.m AND a.id < b.id
!= SELECT DISTINCT a.m FROM visit a JOIN visit b ON a.m = b.m AND a.started < b.started
!= SELECT m FROM visit GROUP BY m HAVING count(n) >= 2
!= SELECT m FROM visit GROUP BY m HAVING count(*) = 2

-- Equal rows of a table without a key are two
SELECT student FROM payment GROUP BY student HAVING count(*) >= 2
!= SELECT DISTINCT a.student FROM payment a JOIN payment b ON a.student = b.student AND (a.amount <> b.amount OR a.note <> b.note)

-- And they count twice
SELECT student FROM payment WHERE settled OR student > 1
=> SELECT student FROM payment WHERE settled UNION ALL SELECT student FROM payment WHERE student > 1 AND settled IS NOT TRUE
!= SELECT student FROM payment WHERE settled UNION ALL SELECT student FROM payment WHERE student > 1 AND NOT settled
!= SELECT student FROM payment WHERE settled UNION SELECT student FROM payment WHERE student > 1
!= SELECT student FROM payment WHERE settled UNION ALL SELECT student FROM payment WHERE student > 1

-- A UNIQUE column may hold many NULLs
SELECT DISTINCT email, CASE WHEN id > 0 THEN 1 ELSE 1 END FROM student
!= SELECT email, 1 FROM student
!= SELECT a.email, 1 FROM student a JOIN student b ON a.email = b.email

-- For all
SELECT id FROM student s WHERE NOT EXISTS (SELECT 1 FROM course c WHERE NOT EXISTS (SELECT 1 FROM enrolment WHERE id = s.id AND course_id = c.course_id))
=> SELECT id FROM student s WHERE (SELECT count(DISTINCT course_id) FROM enrolment WHERE id = s.id) = (SELECT count(*) FROM course)
!= SELECT id FROM student s WHERE (SELECT count(*) FROM enrolment WHERE id = s.id) = (SELECT count(*) FROM course)
!= SELECT id FROM enrolment GROUP BY id HAVING count(DISTINCT course_id) = (SELECT count(*) FROM course)

-- Both of two
SELECT m FROM visit WHERE n = 1 INTERSECT SELECT m FROM visit WHERE n = 2
=> SELECT m FROM visit GROUP BY m HAVING bool_or(n = 1) AND bool_or(n = 2)
!= SELECT m FROM visit WHERE n IN (1, 2) GROUP BY m HAVING count(*) >= 2

-- Every row passes
SELECT m FROM visit GROUP BY m HAVING bool_and(n > 0)
=> SELECT m FROM visit GROUP BY m HAVING min(n) > 0
!= SELECT m FROM visit GROUP BY m HAVING count(*) FILTER (WHERE n > 0) = count(*)

-- Sums of sums
SELECT sum(m + coalesce(n, 0)) FROM visit
=> SELECT sum(m) + coalesce(sum(n), 0) FROM visit
=> SELECT sum(x) FROM (SELECT m AS x FROM visit UNION ALL SELECT n FROM visit) v
=> SELECT sum(x) FROM (SELECT sum(m + coalesce(n, 0)) AS x FROM visit GROUP BY student) v
!= SELECT sum(m) + sum(n) FROM visit
!= SELECT coalesce(sum(m), 0) + coalesce(sum(n), 0) FROM visit
!= SELECT sum(x) FROM (SELECT m AS x FROM visit UNION SELECT n FROM visit) v
!= SELECT sum(DISTINCT m + coalesce(n, 0)) FROM visit

-- A sum of counts of no rows
SELECT count(*) FROM visit
=> SELECT coalesce(sum(c), 0) FROM (SELECT count(*) AS c FROM visit GROUP BY m) v
=> SELECT count(n) + count(*) FILTER (WHERE n IS NULL) FROM visit
!= SELECT sum(c) FROM (SELECT count(*) AS c FROM visit GROUP BY m) v
!= SELECT count(*) FILTER (WHERE n > 0) + count(*) FILTER (WHERE n <= 0) FROM visit
!= SELECT count(*) FROM visit v JOIN student s ON s.id = v.student

-- A join repeats the parent's rows
SELECT sum(credits) FROM student WHERE id IN (SELECT student FROM visit)
!= SELECT sum(credits) FROM student s JOIN visit v ON v.student = s.id
!= SELECT sum(DISTINCT credits) FROM student s JOIN visit v ON v.student = s.id

-- An average skips NULLs
SELECT avg(n) FROM visit
!= SELECT avg(coalesce(n, 0)) FROM visit
!= SELECT sum(n) / nullif(count(n), 0) FROM visit
!= SELECT avg(DISTINCT n) FROM visit

-- A full join keeps both sides
SELECT s.id, v.id FROM student s FULL JOIN visit v ON v.student = s.id
=> SELECT s.id, v.id FROM student s LEFT JOIN visit v ON v.student = s.id UNION ALL SELECT NULL, id FROM visit WHERE student IS NULL
!= SELECT s.id, v.id FROM student s LEFT JOIN visit v ON v.student = s.id
!= SELECT s.id, v.id FROM student s LEFT JOIN visit v ON v.student = s.id UNION ALL SELECT student, id FROM visit

-- A constant on the nullable side
SELECT s.id, v.one FROM student s LEFT JOIN (SELECT student, 1 AS one FROM visit) v ON v.student = s.id
=> SELECT s.id, CASE WHEN v.id IS NOT NULL THEN 1 END FROM student s LEFT JOIN visit v ON v.student = s.id
!= SELECT s.id, 1 FROM student s LEFT JOIN visit v ON v.student = s.id

-- A list of values may repeat
SELECT id FROM visit WHERE m IN (1, 2)
=> SELECT id FROM visit JOIN (VALUES (1), (2)) w (m) USING (m)
!= SELECT id FROM visit JOIN (VALUES (1), (2), (1)) w (m) USING (m)

-- Sorting by the negative moves the NULLs
SELECT id, n FROM visit ORDER BY n DESC, id
=> SELECT id, n FROM visit ORDER BY -n NULLS FIRST, id
!= SELECT id, n FROM visit ORDER BY -n, id
!= SELECT id, n FROM visit ORDER BY n::text DESC, id
!= SELECT id, n FROM visit ORDER BY abs(n) DESC, id
!= SELECT id, n FROM visit ORDER BY coalesce(n, 0) DESC, id

-- The same rows, cut in other places
SELECT id, m + coalesce(n, 0) FROM visit ORDER BY id LIMIT 2
=> SELECT id, coalesce(m + n, m) FROM visit ORDER BY id LIMIT 2
!= SELECT id, coalesce(m + n, m) FROM visit ORDER BY id LIMIT 2 OFFSET 1
!= SELECT id, coalesce(m + n, m) FROM visit ORDER BY id DESC LIMIT 2
!= SELECT id, coalesce(m + n, m) FROM visit ORDER BY id

-- DISTINCT comes before LIMIT
SELECT DISTINCT m FROM visit ORDER BY m LIMIT 2
!= SELECT m FROM visit ORDER BY m LIMIT 2
!= SELECT DISTINCT m FROM (SELECT m FROM visit ORDER BY m LIMIT 2) v ORDER BY m

-- A finer order breaks the ties that are kept
SELECT id, m + 0 * id FROM visit ORDER BY m FETCH FIRST 1 ROW WITH TIES
!= SELECT id, m FROM visit ORDER BY m, id FETCH FIRST 1 ROW WITH TIES

-- Columns of one type in another order
SELECT id, m, coalesce(m + n, m) FROM visit
=> SELECT m + coalesce(n, 0), id, m FROM visit
!= SELECT m + coalesce(n, 0), id, id FROM visit

-- A LIMIT without an order takes any row
SELECT id, (SELECT min(m) FROM visit WHERE m < v.m) FROM visit v
!= SELECT id, (SELECT m FROM visit WHERE m < v.m LIMIT 1) FROM visit v

-- A precision rounds the time
SELECT id, started + INTERVAL '0.6 seconds' FROM visit
!= SELECT id, (started + INTERVAL '0.6 seconds')::timestamp(0) FROM visit

-- The month as a floating-point number
SELECT id FROM visit WHERE extract(month FROM started) <= 2
=> SELECT id FROM visit WHERE date_part('month', started) < 3
!= SELECT id FROM visit WHERE date_part('quarter', started) = 1

-- One case for each term
SELECT x.id FROM exam x WHERE x.score < (SELECT avg(y.score) FROM exam y WHERE y.term = x.term)
=> SELECT x.id FROM exam x WHERE (x.term = 'Autumn' AND x.score < (SELECT avg(y.score) FROM exam y WHERE y.term = 'Autumn')) OR (x.term = 'Spring' AND x.score < (SELECT avg(y.score) FROM exam y WHERE y.term = 'Spring')) OR (x.term = 'Summer' AND x.score < (SELECT avg(y.score) FROM exam y WHERE y.term = 'Summer'))

-- No check lists the names
SELECT s.id FROM student s WHERE s.id <= (SELECT avg(t.id) FROM student t WHERE t.name = s.name)
!= SELECT s.id FROM student s WHERE s.name = 'a' AND s.id <= (SELECT avg(t.id) FROM student t WHERE t.name = 'a')

-- All, less some
SELECT (SELECT count(*) FROM student) - (SELECT count(*) FROM student WHERE credits = 1)
=> SELECT (SELECT count(*) FROM student WHERE credits <> 1 OR credits IS NULL)

-- The second rows are not among the first
SELECT (SELECT count(*) FROM student WHERE id = 1) - (SELECT count(*) FROM student WHERE name = 'a')
!= SELECT count(*) FROM student WHERE id = 1 AND name <> 'a'

-- A required column
SELECT CASE WHEN id <> 1 THEN 'x' ELSE 'y' END FROM student
=> SELECT CASE WHEN id = 1 THEN 'y' ELSE 'x' END AS "case" FROM student

-- NULL takes the ELSE either way
SELECT CASE WHEN credits <> 1 THEN 'x' ELSE 'y' END FROM student
!= SELECT CASE WHEN credits = 1 THEN 'y' ELSE 'x' END FROM student

-- One year each
SELECT year, count(*) FROM enrolment WHERE year = 1 GROUP BY year UNION SELECT year, count(*) FROM enrolment WHERE year = 2 GROUP BY year
=> SELECT DISTINCT q.year, q.count FROM (SELECT enrolment.year, count(*) FROM enrolment GROUP BY enrolment.year HAVING enrolment.year = 1 OR enrolment.year = 2) AS q

-- The conditions cut groups apart
SELECT year, count(*) FROM enrolment WHERE id < 2 GROUP BY year UNION SELECT year, count(*) FROM enrolment WHERE id > 1 GROUP BY year
!= SELECT year, count(*) FROM enrolment GROUP BY year

-- A condition on the outer row
SELECT s.id FROM student s WHERE s.credits < (SELECT avg(x.score) FROM exam x WHERE s.name = 'a')
=> SELECT s.id FROM student s WHERE s.name = 'a' AND s.credits < (SELECT avg(x.score) FROM exam x)

-- A count of no rows is 0
SELECT s.id FROM student s WHERE s.id > (SELECT count(*) FROM exam x WHERE s.name = 'a')
!= SELECT s.id FROM student s WHERE s.name = 'a' AND s.id > (SELECT count(*) FROM exam x)

-- A count for each row
SELECT s.id, c.n FROM student s LEFT JOIN LATERAL (SELECT count(*) AS n FROM exam x WHERE x.id = s.id) c ON TRUE
=> SELECT s.id, c.n FROM student s, LATERAL (SELECT count(*) AS n FROM exam x WHERE x.id = s.id) AS c

-- With GROUP BY there may be no row
SELECT s.id, c.n FROM student s LEFT JOIN LATERAL (SELECT count(*) AS n FROM exam x WHERE x.id = s.id GROUP BY x.id) c ON TRUE
!= SELECT s.id, c.n FROM student s, LATERAL (SELECT count(*) AS n FROM exam x WHERE x.id = s.id GROUP BY x.id) c

-- An empty branch still leaves DISTINCT
SELECT name FROM student UNION SELECT name FROM teacher WHERE FALSE
=> SELECT DISTINCT q.name FROM (SELECT student.name FROM student) AS q

-- A repeat
SELECT name FROM student WHERE id > 1 INTERSECT SELECT s.name FROM student s WHERE 1 < s.id
=> SELECT DISTINCT q.name FROM (SELECT student.name FROM student WHERE 1 < student.id) AS q

-- With ALL, a repeat doubles the rows
SELECT name FROM student UNION ALL SELECT name FROM student
!= SELECT name FROM student

-- A count of nothing is a row
SELECT count(*) FROM student UNION SELECT count(*) FROM teacher WHERE FALSE
!= SELECT count(*) FROM student

-- Those who are enrolled, by those who are not
SELECT count(DISTINCT id) FROM enrolment
=> SELECT (SELECT count(*) FROM student) - (SELECT count(*) FROM student WHERE id NOT IN (SELECT id FROM enrolment))

-- An outer ORDER BY destroys the order of a subquery
SELECT id, m FROM visit ORDER BY m, id LIMIT 3
=> SELECT * FROM (SELECT id, m FROM visit ORDER BY m, id LIMIT 3) v ORDER BY m, id
!= SELECT * FROM (SELECT id, m FROM visit ORDER BY m, id LIMIT 3) v ORDER BY id
!= SELECT * FROM (SELECT id, m FROM visit ORDER BY m, id LIMIT 3) v ORDER BY m, id DESC
!= WITH v AS (SELECT id, m FROM visit ORDER BY m, id LIMIT 3) SELECT * FROM v ORDER BY m DESC

-- Which does not matter if the model answer asks for none
SELECT * FROM (SELECT id, m FROM visit ORDER BY m, id LIMIT 3) v
=> SELECT * FROM (SELECT id, m FROM visit ORDER BY m, id LIMIT 3) v ORDER BY id

-- Constants that a floating-point number holds exactly
SELECT id FROM visit WHERE ratio >= 1
=> SELECT id FROM visit WHERE ratio > 0.5 AND ratio >= 1.0
!= SELECT id FROM visit WHERE ratio > 1.0

-- The first row of each group, where ties do not matter
SELECT student, min(m) FROM visit GROUP BY student
=> SELECT student, m FROM (SELECT student, m, row_number() OVER (PARTITION BY student ORDER BY m) AS r FROM visit) v WHERE r = 1
=> SELECT student, m FROM (SELECT *, row_number() OVER (PARTITION BY student ORDER BY m) AS r FROM visit) v WHERE r < 2
!= SELECT student, m FROM (SELECT student, m, row_number() OVER (PARTITION BY student ORDER BY m) AS r FROM visit) v WHERE r <= 2
!= SELECT student, m FROM (SELECT student, m, row_number() OVER (PARTITION BY student ORDER BY n) AS r FROM visit) v WHERE r = 1

-- Groups that give the same row are still two
SELECT min(m) FROM visit GROUP BY student
!= SELECT DISTINCT m FROM (SELECT m, row_number() OVER (PARTITION BY student ORDER BY m) AS r FROM visit) v WHERE r = 1

-- A second row
SELECT m FROM visit GROUP BY m HAVING count(*) > 1
=> SELECT m FROM (SELECT m, row_number() OVER (PARTITION BY m ORDER BY n) AS r FROM visit) v WHERE r = 2
!= SELECT m FROM (SELECT m, rank() OVER (PARTITION BY m ORDER BY n) AS r FROM visit) v WHERE r = 2
!= SELECT m FROM (SELECT m, row_number() OVER (PARTITION BY m ORDER BY n) AS r FROM visit) v WHERE r >= 2

-- The time between two moments
SELECT a.id, b.id FROM visit a, visit b WHERE a.started + INTERVAL '1 day' < b.started
=> SELECT a.id, b.id FROM visit a, visit b WHERE b.started - a.started > INTERVAL '24 hours'
=> SELECT a.id, b.id FROM visit a, visit b WHERE extract(epoch FROM b.started - a.started) > 24 * 3600
!= SELECT a.id, b.id FROM visit a, visit b WHERE extract(hour FROM b.started - a.started) > 24
!= SELECT a.id, b.id FROM visit a, visit b WHERE b.started - a.started > '2 days'

-- Equal lengths of time print differently
SELECT id, started - (started - INTERVAL '24 hours') FROM visit
!= SELECT id, INTERVAL '24 hours' FROM visit

-- The weekend
SELECT id FROM visit WHERE extract(isodow FROM started) > 5
=> SELECT id FROM visit WHERE extract(dow FROM started) IN (0, 6)
!= SELECT id FROM visit WHERE extract(dow FROM started) < 6

-- A day of the week, from a date that is known
SELECT id FROM visit WHERE day = '2020-02-01'
=> SELECT id FROM visit WHERE day = '2020-02-01' AND extract(dow FROM day) = 6 AND extract(isodow FROM day + 1) = 7
=> SELECT id FROM visit WHERE date_trunc('month', day) = '2020-02-01' AND extract(day FROM day) = 1
!= SELECT id FROM visit WHERE day = '2020-02-01' AND extract(dow FROM day) = 5
!= SELECT id FROM visit WHERE date_trunc('month', day) = '2020-02-01' AND extract(day FROM day) = 2

-- The afternoon
SELECT id FROM visit WHERE started::time >= '12:00'
=> SELECT id FROM visit WHERE extract(hour FROM started) BETWEEN 12 AND 23
!= SELECT id FROM visit WHERE extract(hour FROM started) > 12

-- Another time zone
SELECT id, date_trunc('day', started::timestamptz) FROM visit
=> SELECT id, started::date::timestamptz FROM visit
!= SELECT id, date_trunc('day', started::timestamptz, 'Asia/Tokyo') FROM visit

-- A precision rounds the time of day
SELECT id, (started + INTERVAL '0.6 seconds')::time FROM visit
!= SELECT id, (started + INTERVAL '0.6 seconds')::time(0) FROM visit
