-- join kind
SELECT s.name, e.year FROM student s LEFT JOIN enrolment e ON e.id = s.id;
SELECT s.name, e.year FROM student s JOIN enrolment e ON e.id = s.id;

-- a condition in WHERE that belongs in ON
SELECT s.id, e.grade FROM student s LEFT JOIN enrolment e ON e.id = s.id AND e.year = 2020;
SELECT s.id, e.grade FROM student s LEFT JOIN enrolment e ON e.id = s.id WHERE e.year = 2020 OR e.year IS NULL;

-- an extra join over a foreign key that may be NULL
SELECT name FROM student;
SELECT name FROM student JOIN school ON code = school;

-- a join that lacks one column of a composite key
SELECT a.id FROM enrolment a, enrolment b WHERE a.id < b.id AND a.course_id = b.course_id AND a.year = b.year;
SELECT a.id FROM enrolment a, enrolment b WHERE a.id < b.id AND a.course_id = b.course_id;

-- a boundary within the scale of the column
SELECT id FROM teacher WHERE salary > 50000;
SELECT id FROM teacher WHERE salary >= 50001;

-- the last day of a range of dates
SELECT id FROM teacher WHERE extract(year FROM hired) = 2019;
SELECT id FROM teacher WHERE hired >= '2019-01-01' AND hired < '2019-12-31';

-- an extra condition with a constant of its own
SELECT id FROM student WHERE credits > 5;
SELECT id FROM student WHERE credits > 5 AND name <> 'Zanzibar';

-- an extra condition at the end of a chain of joins with constants
SELECT s.name FROM student s JOIN enrolment e USING (id) JOIN course c USING (course_id) JOIN teacher t ON t.id = c.teacher
WHERE s.credits = 77 AND e.year = 2011 AND e.grade = 'B' AND c.title = 'Logic' AND t.school = 'MATH';
SELECT s.name FROM student s JOIN enrolment e USING (id) JOIN course c USING (course_id) JOIN teacher t ON t.id = c.teacher
WHERE s.credits = 77 AND e.year = 2011 AND e.grade = 'B' AND c.title = 'Logic' AND t.school = 'MATH' AND t.name <> 'Nobody';

-- AND before OR
SELECT id FROM student WHERE credits > 9 AND (school = 'A' OR school = 'B');
SELECT id FROM student WHERE credits > 9 AND school = 'A' OR school = 'B';

-- a wildcard too few
SELECT title FROM course WHERE title LIKE '%Data%';
SELECT title FROM course WHERE title LIKE 'Data%';

-- case
SELECT id FROM student WHERE lower(name) = 'ash';
SELECT id FROM student WHERE name = 'Ash';

-- NOT IN over a column that may be NULL
SELECT code FROM school WHERE NOT EXISTS (SELECT 1 FROM student WHERE school = code);
SELECT code FROM school WHERE code NOT IN (SELECT school FROM student);

-- duplicates
SELECT DISTINCT name FROM student;
SELECT name FROM student;

-- counting a column that may be NULL
SELECT count(*) FROM enrolment;
SELECT count(grade) FROM enrolment;

-- grouping by a name where the key is meant
SELECT name, count(*) FROM student JOIN enrolment USING (id) GROUP BY id, name;
SELECT name, count(*) FROM student JOIN enrolment USING (id) GROUP BY name;

-- a group of many rows
SELECT id FROM enrolment GROUP BY id HAVING count(*) > 14;
SELECT id FROM enrolment GROUP BY id HAVING count(*) > 15;

-- an empty table
SELECT count(*) FROM student WHERE school = 'ART';
SELECT count(*) FROM student WHERE school = 'ART' GROUP BY school;

-- a sum of products that lands on a bound
SELECT school FROM teacher GROUP BY school HAVING sum(salary * 3 + id * 7) > 12345.67;
SELECT school FROM teacher GROUP BY school HAVING sum(salary * 3 + id * 7) >= 12345.67;

-- a connective three blocks deep
SELECT code FROM school WHERE EXISTS (SELECT 1 FROM teacher t WHERE t.school = code AND NOT EXISTS
  (SELECT 1 FROM course c WHERE c.teacher = t.id AND points > ALL (SELECT credits FROM student)));
SELECT code FROM school WHERE EXISTS (SELECT 1 FROM teacher t WHERE t.school = code AND NOT EXISTS
  (SELECT 1 FROM course c WHERE c.teacher = t.id AND points > (SELECT max(credits) FROM student)));

-- a set operator over different columns
SELECT name FROM student UNION ALL SELECT title FROM school;
SELECT name FROM student UNION ALL (SELECT title FROM school EXCEPT ALL SELECT name FROM teacher);

-- a tie at the top
SELECT id FROM student WHERE credits = (SELECT max(credits) FROM student);
SELECT id FROM student WHERE credits IS NOT NULL ORDER BY credits DESC LIMIT 1;

-- a last sort key left out
SELECT name, credits FROM student ORDER BY credits, name;
SELECT name, credits FROM student ORDER BY credits;

-- no order at all
SELECT name FROM student ORDER BY name;
SELECT name FROM student;

-- a limit that only many rows reach
SELECT id FROM enrolment GROUP BY id ORDER BY count(*) DESC, id LIMIT 10;
SELECT id FROM enrolment GROUP BY id ORDER BY count(*) DESC, id LIMIT 11;

-- an error on valid rows
SELECT title FROM school WHERE code IN (SELECT school FROM student WHERE name = 'Ash');
SELECT title FROM school WHERE code = (SELECT school FROM student WHERE name = 'Ash');

-- a window function
SELECT id, rank() OVER (ORDER BY credits) FROM student;
SELECT id, dense_rank() OVER (ORDER BY credits) FROM student;

-- one row for each group, whose ties do not show
SELECT school, credits FROM (SELECT *, row_number() OVER (PARTITION BY school ORDER BY credits) n FROM student) s WHERE n = 1;
SELECT school, credits FROM (SELECT *, rank() OVER (PARTITION BY school ORDER BY credits) n FROM student) s WHERE n = 1;

-- two levels in the place of a recursion
WITH RECURSIVE up(id) AS (SELECT mentor FROM teacher WHERE id = 27 UNION ALL SELECT mentor FROM teacher JOIN up USING (id))
SELECT id FROM up WHERE id IS NOT NULL;
SELECT mentor FROM teacher WHERE mentor IS NOT NULL AND (id = 27 OR id = (SELECT mentor FROM teacher WHERE id = 27));

-- functions that only PostgreSQL can run
SELECT id FROM student WHERE initcap(name) = 'Ash Birch';
SELECT id FROM student WHERE md5(name) = md5('Ash Birch');

-- a regular expression
SELECT id FROM student WHERE email ~ '^[a-z]{3}[0-9]{2,3}@x$';
SELECT id FROM student WHERE email ~ '^[a-z]{3}[0-9]{2}@x$';

-- SQL that the parser cannot read
SELECT id FROM student WHERE credits > 5;
SELECT id FROM student s WHERE (s).credits > 5 AND row_to_json(s) IS NOT NULL AND name <> 'Zanzibar';

-- a mistake behind more work than a simulation does
SELECT id FROM student;
SELECT id FROM student s WHERE name <> 'Zanzibar' AND 900 < (
  WITH RECURSIVE n(i) AS (SELECT s.id - s.id UNION ALL SELECT i + 1 FROM n WHERE i < 1500) SELECT count(*) FROM n);

-- spaces at the end, where the question is about them
SELECT rtrim(name) FROM student;
SELECT name FROM student;

-- constants that the queries compute
SELECT id FROM teacher WHERE hired > DATE '2020-01-01' - INTERVAL '17 months' AND name = 'Ash' || 'ley';
SELECT id FROM teacher WHERE hired >= DATE '2020-01-01' - INTERVAL '17 months' AND name = 'Ash' || 'ley';

-- a tie in a computed sort key
SELECT id FROM teacher ORDER BY hired + mentor * INTERVAL '3 days', hired, id;
SELECT id FROM teacher ORDER BY hired + mentor * INTERVAL '3 days', hired DESC, id;

-- two dates that lie just so far apart
SELECT t.id FROM teacher t JOIN teacher m ON m.id = t.mentor WHERE t.hired > m.hired + 400 AND t.name = 'Ash';
SELECT t.id FROM teacher t JOIN teacher m ON m.id = t.mentor WHERE t.hired - m.hired > 401 AND t.name = 'Ash';

-- a year is not always 365 days
SELECT school FROM teacher GROUP BY school HAVING max(hired) - min(hired) > 365;
SELECT school FROM teacher GROUP BY school HAVING max(hired) > min(hired) + INTERVAL '1 year';

-- the last day of February
SELECT id FROM teacher WHERE extract(month FROM hired) = 2;
SELECT id FROM teacher WHERE extract(month FROM hired) = 2 AND extract(day FROM hired) <= 28;

-- rounded at the wrong stage
SELECT t.id, round(t.salary * c.points, 1) FROM teacher t JOIN course c ON c.teacher = t.id WHERE t.hired IS NOT NULL;
SELECT t.id, round(t.salary, 1) * c.points FROM teacher t JOIN course c ON c.teacher = t.id WHERE t.hired IS NOT NULL;

-- a string that meets two patterns
SELECT id FROM student WHERE name LIKE 'J%n' AND name NOT LIKE '%oh%';
SELECT id FROM student WHERE name LIKE 'J%n' AND name NOT LIKE 'Joh%';

-- a separator that stands twice
SELECT replace(email, '.', '') FROM student;
SELECT regexp_replace(email, '[.]', '') FROM student;

-- a string longer than a length in the answer
SELECT substr(name, 2) FROM student;
SELECT substr(name, 2, 20) FROM student;

-- a recursion that stops at a depth
WITH RECURSIVE line (id, depth) AS (SELECT id, 0 FROM teacher WHERE mentor IS NULL UNION ALL SELECT t.id, depth + 1 FROM teacher t JOIN line ON t.mentor = line.id) SELECT id FROM line;
WITH RECURSIVE line (id, depth) AS (SELECT id, 0 FROM teacher WHERE mentor IS NULL UNION ALL SELECT t.id, depth + 1 FROM teacher t JOIN line ON t.mentor = line.id WHERE depth < 10) SELECT id FROM line;
