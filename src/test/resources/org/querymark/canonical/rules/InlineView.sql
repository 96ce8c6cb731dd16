-- A view
SELECT name FROM senior
=> SELECT senior.name FROM (SELECT student.id, student.name FROM student WHERE 1 < student.credits) AS senior

-- A WITH table of the same name hides the view
WITH senior AS (SELECT name FROM student) SELECT name FROM senior
!= SELECT name FROM senior
