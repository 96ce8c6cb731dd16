-- A condition on the outer row
SELECT s.id FROM student s WHERE s.credits < (SELECT avg(x.score) FROM exam x WHERE s.name = 'a')
=> SELECT s.id FROM student s WHERE s.name = 'a' AND s.credits < (SELECT avg(x.score) FROM exam x)

-- A count of no rows is 0
SELECT s.id FROM student s WHERE s.id > (SELECT count(*) FROM exam x WHERE s.name = 'a')
!= SELECT s.id FROM student s WHERE s.name = 'a' AND s.id > (SELECT count(*) FROM exam x)
