-- As PostgreSQL prints a check
SELECT id FROM student WHERE school::text = ANY ((ARRAY['a'::varchar, 'b'::varchar])::text[])
=> SELECT id FROM student WHERE CAST(school AS text) IN (CAST('a' AS character varying), CAST('b' AS character varying))

-- An array does not round its numbers to a real
SELECT student FROM payment WHERE rate = ANY (ARRAY[0.1, 2])
!= SELECT student FROM payment WHERE rate IN (0.1, 2)
