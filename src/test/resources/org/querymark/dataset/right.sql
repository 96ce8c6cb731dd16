-- whole numbers have nothing between them
SELECT id FROM student WHERE credits > 49;
SELECT id FROM student WHERE credits >= 50;

-- a CHECK makes the condition idle
SELECT id FROM student WHERE credits IS NOT NULL;
SELECT id FROM student WHERE credits > -1;

-- a foreign key makes the join idle
SELECT name FROM teacher;
SELECT name FROM teacher JOIN school ON code = school;

-- columns and tied rows in another order
SELECT name, credits FROM student ORDER BY credits;
SELECT credits, name FROM student ORDER BY credits, name DESC;

-- arithmetic that would overflow on huge values
SELECT id FROM student WHERE credits > 2000;
SELECT id FROM student WHERE credits * 1000 > 2000000;

-- an average by hand
SELECT school FROM teacher GROUP BY school HAVING avg(salary) > 100;
SELECT school FROM teacher GROUP BY school HAVING sum(salary) > 100 * count(salary);

-- a limit that cuts a tie shows nothing
SELECT name FROM student ORDER BY credits LIMIT 1;
SELECT name FROM student ORDER BY credits, name DESC LIMIT 1;

-- nor does the numbering of tied rows
SELECT name, row_number() OVER (ORDER BY credits) FROM student;
SELECT name, row_number() OVER (ORDER BY credits, name DESC) FROM student;

-- a recursion that is sound on trees
WITH RECURSIVE down(id) AS (SELECT id FROM teacher WHERE mentor = 1 UNION ALL SELECT t.id FROM teacher t JOIN down d ON t.mentor = d.id)
SELECT id FROM down;
WITH RECURSIVE down(id) AS (SELECT 1 UNION ALL SELECT t.id FROM teacher t JOIN down d ON t.mentor = d.id)
SELECT id FROM down WHERE id <> 1;

-- SQL that the parser cannot read
SELECT count(*) FROM student;
SELECT count(s) FROM student s;
