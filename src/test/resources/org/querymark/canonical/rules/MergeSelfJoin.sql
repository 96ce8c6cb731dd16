-- Three times on the key
SELECT a.name, c.credits FROM student a, student b, student c WHERE a.id = b.id AND b.id = c.id
=> SELECT name, credits FROM student c WHERE id = id AND id = id

-- A UNIQUE column keeps its test for NULL
SELECT a.name FROM student a, student b WHERE a.email = b.email
=> SELECT name FROM student b WHERE email = email

-- NULLs in a UNIQUE column match each other
SELECT a.name FROM student a, student b WHERE a.email IS NOT DISTINCT FROM b.email
!= SELECT name FROM student
