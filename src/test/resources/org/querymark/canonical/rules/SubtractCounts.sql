-- All, less some
SELECT (SELECT count(*) FROM student) - (SELECT count(*) FROM student WHERE credits = 1)
=> SELECT (SELECT count(*) FROM student WHERE credits <> 1 OR credits IS NULL)

-- The second rows are not among the first
SELECT (SELECT count(*) FROM student WHERE id = 1) - (SELECT count(*) FROM student WHERE name = 'a')
!= SELECT count(*) FROM student WHERE id = 1 AND name <> 'a'
