-- From ON into the nullable side
SELECT s.id, y.n FROM student s LEFT JOIN (SELECT id, count(*) AS n FROM enrolment GROUP BY id) y ON y.id = s.id AND y.n > 1
=> SELECT s.id, y.n FROM student s LEFT JOIN (SELECT enrolment.id, count(*) AS n FROM enrolment GROUP BY enrolment.id HAVING 1 < count(*)) AS y ON y.id = s.id

-- Into each branch
SELECT id FROM (SELECT id FROM student UNION SELECT id FROM teacher) u WHERE id > 1
=> SELECT u.column1 AS id FROM (SELECT u.id FROM (SELECT student.id FROM student WHERE 1 < student.id) AS u UNION SELECT u.id FROM (SELECT teacher.id FROM teacher WHERE 1 < teacher.id) AS u) AS u(column1)

-- From WHERE into the nullable side
SELECT s.id FROM student s LEFT JOIN (SELECT DISTINCT id, grade FROM enrolment) e ON e.id = s.id WHERE e.grade IS NULL
!= SELECT s.id FROM student s LEFT JOIN (SELECT DISTINCT id, grade FROM enrolment WHERE grade IS NULL) e ON e.id = s.id

-- From ON into the preserved side
SELECT s.name FROM (SELECT DISTINCT name FROM student) s LEFT JOIN teacher t ON s.name = 'a'
!= SELECT s.name FROM (SELECT DISTINCT name FROM student WHERE name = 'a') s LEFT JOIN teacher t ON TRUE
