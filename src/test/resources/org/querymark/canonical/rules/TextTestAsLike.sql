-- The first characters
SELECT left(name, 2) = 'Mc', substring(name FROM 1 FOR 1) <> 'a', starts_with(name, 'b') FROM student
=> SELECT name LIKE 'Mc%', name NOT LIKE 'a%', name LIKE 'b%' AS starts_with FROM student

-- The last ones, and a part anywhere
SELECT right(name, 1) = 'a', position('a' IN name) > 0, strpos(name, 'a') = 1 FROM student
=> SELECT name LIKE '%a', name LIKE '%a%', name LIKE 'a%' FROM student

-- Patterns of other kinds
SELECT name ~ '^a', name !~ 'b$', name SIMILAR TO 'a_%' FROM student
=> SELECT name LIKE 'a%', name NOT LIKE '%b', name LIKE 'a_%' FROM student

-- More characters than the constant has
SELECT id FROM student WHERE left(name, 2) = 'a'
!= SELECT id FROM student WHERE name LIKE 'a%'

-- LIKE sees the padding of a char(n)
SELECT id FROM enrolment WHERE right(grade, 1) = 'a'
!= SELECT id FROM enrolment WHERE grade LIKE '%a'

-- A wildcard in the constant
SELECT id FROM student WHERE left(name, 1) = '_'
!= SELECT id FROM student WHERE name LIKE '_%'
