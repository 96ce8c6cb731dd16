-- An empty branch still leaves DISTINCT
SELECT name FROM student UNION SELECT name FROM teacher WHERE FALSE
=> SELECT DISTINCT q.name FROM (SELECT student.name FROM student) AS q

-- A repeat
SELECT name FROM student WHERE id > 1 INTERSECT SELECT s.name FROM student s WHERE 1 < s.id
=> SELECT DISTINCT q.name FROM (SELECT student.name FROM student WHERE 1 < student.id) AS q

-- With ALL, a repeat doubles the rows
SELECT name FROM student UNION ALL SELECT name FROM student
!= SELECT name FROM student

-- A count of nothing is a row
SELECT count(*) FROM student UNION SELECT count(*) FROM teacher WHERE FALSE
!= SELECT count(*) FROM student
