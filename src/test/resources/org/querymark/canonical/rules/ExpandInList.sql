-- IN and NOT IN
SELECT id FROM student WHERE name IN ('a', 'b') AND credits NOT IN (1, id)
=> SELECT id FROM student WHERE (name = 'a' OR name = 'b') AND credits <> 1 AND credits <> id

-- A list is rounded to a real
SELECT student FROM payment WHERE rate IN (0.1, 2)
!= SELECT student FROM payment WHERE rate = 0.1 OR rate = 2
