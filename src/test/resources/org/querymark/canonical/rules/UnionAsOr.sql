-- One branch joins more
SELECT name FROM student WHERE credits = 1 UNION SELECT s.name FROM student s, exam x WHERE x.id = s.id
=> SELECT DISTINCT q.name FROM (SELECT student.name FROM student WHERE EXISTS (SELECT 1 WHERE student.credits = 1) OR EXISTS (SELECT 1 FROM exam x WHERE x.id = student.id)) AS q

-- With ALL, on conditions that exclude each other
SELECT name FROM student WHERE credits = 1 UNION ALL SELECT name FROM student WHERE credits > 2
=> SELECT name FROM student WHERE EXISTS (SELECT 1 WHERE credits = 1) OR EXISTS (SELECT 1 WHERE 2 < credits)

-- With ALL, a row can meet both
SELECT name FROM student WHERE credits > 0 UNION ALL SELECT name FROM student WHERE id > 0
!= SELECT name FROM student WHERE credits > 0 OR id > 0
