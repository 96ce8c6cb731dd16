-- Less or equal
SELECT id FROM student WHERE credits < id OR id = credits
=> SELECT id FROM student WHERE credits <= id

-- Equal or both NULL
SELECT id FROM student WHERE school = email OR (school IS NULL AND email IS NULL)
=> SELECT id FROM student WHERE school IS NOT DISTINCT FROM email

-- Only one is NULL
SELECT id FROM student WHERE school = email OR school IS NULL
!= SELECT id FROM student WHERE school IS NOT DISTINCT FROM email
