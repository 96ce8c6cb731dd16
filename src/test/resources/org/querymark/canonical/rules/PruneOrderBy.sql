-- After a key
SELECT id, name FROM student ORDER BY id NULLS FIRST, name
=> SELECT id, name FROM student ORDER BY id

-- After a UNIQUE column that may be NULL
SELECT email, id FROM student ORDER BY email, id DESC
!= SELECT email, id FROM student ORDER BY email
