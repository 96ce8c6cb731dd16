-- One side is required
SELECT id FROM student WHERE credits IS NOT DISTINCT FROM id
=> SELECT id FROM student WHERE credits = id

-- Both sides may be NULL
SELECT id FROM student WHERE school IS NOT DISTINCT FROM email
!= SELECT id FROM student WHERE school = email
