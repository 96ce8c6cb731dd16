-- Keys through a join
SELECT DISTINCT t.id, c.title FROM teacher t, school c WHERE c.code = t.school
=> SELECT t.id, c.title FROM teacher t, school c WHERE c.code = t.school

-- A UNIQUE column that is not NULL here
SELECT DISTINCT email FROM student WHERE email > 'A'
=> SELECT email FROM student WHERE 'A' < email

-- A UNIQUE column that may be NULL
SELECT DISTINCT email FROM student
!= SELECT email FROM student

-- A join to the child repeats the key
SELECT DISTINCT s.id FROM student s, enrolment e WHERE e.id = s.id
!= SELECT s.id FROM student s, enrolment e WHERE e.id = s.id
