-- read again in a subquery
SELECT id FROM (SELECT id, count(*) AS n FROM enrolment GROUP BY id) t WHERE n = (SELECT max(n) FROM t)
-- as sql-rule becomes
SELECT id FROM (SELECT id, count(*) AS n FROM enrolment GROUP BY id) t WHERE n = (SELECT max(n) FROM (SELECT id, count(*) AS n FROM enrolment GROUP BY id) t)

-- read again under another alias
SELECT t.id FROM (SELECT id FROM student) AS t, t u WHERE t.id < u.id
-- as sql-rule becomes
SELECT t.id FROM (SELECT id FROM student) AS t, (SELECT id FROM student) u WHERE t.id < u.id
