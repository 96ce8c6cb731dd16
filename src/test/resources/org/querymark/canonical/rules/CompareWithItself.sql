-- In WHERE
SELECT id FROM student WHERE school = school
=> SELECT id FROM student WHERE school IS NOT NULL

-- In the select list
SELECT school = school FROM student
!= SELECT school IS NOT NULL FROM student
