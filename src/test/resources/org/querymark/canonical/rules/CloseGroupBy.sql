-- A key
SELECT count(*) FROM school c, student s WHERE s.school = c.code GROUP BY c.code
=> SELECT count(*) FROM school c, student s WHERE s.school = c.code GROUP BY c.code, c.title, c.budget

-- A UNIQUE column that may be NULL
SELECT count(*) FROM student GROUP BY email
!= SELECT count(*) FROM student GROUP BY email, id
