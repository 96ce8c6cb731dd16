-- the side of an outer join
SELECT name FROM student OUTER JOIN enrolment USING (id)
-- as typo becomes
SELECT name FROM student LEFT OUTER JOIN enrolment USING (id)

-- BY
SELECT id FROM student ORDER name
-- as typo becomes
SELECT id FROM student ORDER BY name

-- WHERE
SELECT id FROM student credits > 3
-- as sql-rule becomes
SELECT id FROM student WHERE credits > 3

-- FROM
SELECT * student WHERE id = 1
-- as sql-rule becomes
SELECT * FROM student WHERE id = 1

-- END
SELECT CASE WHEN id = 1 THEN 'a' ELSE 'b' FROM student
-- as typo becomes
SELECT CASE WHEN id = 1 THEN 'a' ELSE 'b' END FROM student

-- IS
SELECT id FROM student WHERE email NOT NULL
-- as typo becomes
SELECT id FROM student WHERE email IS NOT NULL

-- FROM before a table that passes for an alias
SELECT name student WHERE id = 1
-- as sql-rule becomes
SELECT name FROM student WHERE id = 1

-- SELECT in a subquery
SELECT name FROM student WHERE id IN (id FROM enrolment)
-- as sql-rule becomes
SELECT name FROM student WHERE id IN (SELECT id FROM enrolment)

-- HAVING
SELECT school FROM student GROUP BY school count(*) > 1
-- as sql-rule becomes
SELECT school FROM student GROUP BY school HAVING count(*) > 1

-- FETCH without its end
SELECT id FROM student ORDER BY id FETCH FIRST 3 ROWS
-- as typo becomes
SELECT id FROM student ORDER BY id FETCH FIRST 3 ROWS ONLY
