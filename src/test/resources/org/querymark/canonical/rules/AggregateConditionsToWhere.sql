-- A filtered count of values
SELECT count(credits) FILTER (WHERE name = 'a') FROM student
=> SELECT count(*) FROM student WHERE name = 'a' AND credits IS NOT NULL

-- Another aggregate needs the other rows
SELECT count(credits), count(*) FROM student
!= SELECT count(*), count(*) FROM student WHERE credits IS NOT NULL
