-- One case for each term
SELECT x.id FROM exam x WHERE x.score < (SELECT avg(y.score) FROM exam y WHERE y.term = x.term)
=> SELECT x.id FROM exam x WHERE (x.term = 'Autumn' AND x.score < (SELECT avg(y.score) FROM exam y WHERE y.term = 'Autumn')) OR (x.term = 'Spring' AND x.score < (SELECT avg(y.score) FROM exam y WHERE y.term = 'Spring')) OR (x.term = 'Summer' AND x.score < (SELECT avg(y.score) FROM exam y WHERE y.term = 'Summer'))

-- No check lists the names
SELECT s.id FROM student s WHERE s.id <= (SELECT avg(t.id) FROM student t WHERE t.name = s.name)
!= SELECT s.id FROM student s WHERE s.name = 'a' AND s.id <= (SELECT avg(t.id) FROM student t WHERE t.name = 'a')
