-- joins
SELECT s.name, e.grade, c.title FROM student s LEFT JOIN (enrolment e JOIN course c USING (course_id)) ON s.id = e.id AND e.year > 2016;
SELECT code, name FROM school FULL JOIN student ON code = school AND credits > 3;
SELECT * FROM student RIGHT JOIN school ON code = school, LATERAL (SELECT count(*) FROM teacher t WHERE t.school = code) n;

-- three-valued logic
SELECT id, credits BETWEEN 2 AND 5, NOT credits IN (1, 2, NULL), school IS DISTINCT FROM email, (credits > 2) IS NOT TRUE FROM student;
SELECT code, code NOT IN (SELECT school FROM student), budget >= ALL (SELECT salary FROM teacher), budget < ANY (SELECT salary FROM teacher) FROM school;
SELECT id FROM student WHERE (name, school) IN (SELECT name, school FROM teacher) OR NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = student.id);

-- patterns
SELECT name LIKE '%a_', name ILIKE 'e%', name NOT LIKE '\%%', name ~ '^[A-F]', name !~* 'L' FROM student;
SELECT grade LIKE 'A', grade LIKE 'A_', grade = 'A ' FROM enrolment;

-- aggregates
SELECT count(*), count(credits), count(DISTINCT school), sum(credits), avg(credits), min(name), bool_or(credits > 2) FROM student;
SELECT school, sum(credits) FILTER (WHERE id > 2), string_agg(name, ',' ORDER BY id DESC) FROM student GROUP BY 1 HAVING count(*) < 3;

-- set operations
SELECT school FROM student EXCEPT ALL SELECT school FROM teacher UNION ALL SELECT code FROM school INTERSECT SELECT school FROM student;
SELECT name FROM student INTERSECT ALL SELECT name FROM teacher UNION VALUES ('Ash') ORDER BY 1 DESC LIMIT 2;

-- order and limits
SELECT id FROM student ORDER BY credits DESC NULLS LAST, id OFFSET 1 LIMIT 2;
SELECT credits FROM student ORDER BY school NULLS FIRST FETCH FIRST 1 ROW WITH TIES;
SELECT DISTINCT ON (school) school, id FROM student ORDER BY school, id DESC;

-- windows
SELECT id, rank() OVER w, dense_rank() OVER w, sum(credits) OVER w, count(*) OVER () FROM student WINDOW w AS (PARTITION BY school ORDER BY credits DESC);
SELECT ntile(3) OVER w, lag(name) OVER w, lead(id, 2, 0) OVER w, first_value(name) OVER w, max(credits) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM student WINDOW w AS (ORDER BY id);

-- numbers
SELECT credits / 2, credits / 2.0, -credits % 3, round(credits / 3.0, 1), abs(credits - 4), greatest(credits, id), nullif(credits, id), (credits / 2.0)::int FROM student;
SELECT 10 / credits FROM student;

-- strings
SELECT name || '-' || salary, concat(name, hired, mentor), upper(name), length(name), substring(name FROM 2 FOR 2), lpad(id::text, 3, '0') FROM teacher;
SELECT left(name, -1), right(name, 2), trim(name), replace(name, 'a', 'xx'), translate(name, 'ae', 'o'), position('e' IN name), name::char(2) FROM student;

-- dates
SELECT hired + 40, hired - DATE '2020-02-01', extract(month FROM hired), extract(dow FROM hired), (hired + INTERVAL '1 month 2 days')::date, date_trunc('month', hired)::date FROM teacher;

-- common tables, recursion and arrays
WITH n AS (SELECT school, count(*) c FROM student GROUP BY school) SELECT school, CASE c WHEN 1 THEN 'one' ELSE 'more' END FROM n WHERE c = (SELECT max(c) FROM n);
WITH RECURSIVE up(id, path) AS (SELECT id, ARRAY[id] FROM teacher UNION ALL SELECT mentor, path || mentor FROM teacher JOIN up USING (id) WHERE NOT mentor = ANY (path))
SELECT id, path[1], cardinality(path) FROM up;

-- spreads
SELECT school, stddev(salary), stddev_pop(salary), variance(id), var_pop(salary) FROM teacher GROUP BY school;
