-- Case and LIKE
SELECT id FROM exam WHERE lower(term) = 'autumn' OR term LIKE 'S%r'
=> SELECT id FROM exam WHERE term = 'Autumn' OR term = 'Summer'

-- Without a check
SELECT id FROM student WHERE lower(name) = 'b'
!= SELECT id FROM student WHERE name = 'b'
