-- No wildcard, and only a wildcard
SELECT id FROM student WHERE name LIKE 'a' AND email LIKE '%%'
=> SELECT id FROM student WHERE name = 'a' AND email IS NOT NULL

-- LIKE sees the padding of a char(n)
SELECT id FROM enrolment WHERE grade LIKE 'a'
!= SELECT id FROM enrolment WHERE grade = 'a'
