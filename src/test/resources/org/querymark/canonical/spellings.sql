-- Students with an enrolment in year 1
SELECT id, name FROM student WHERE id IN (SELECT id FROM enrolment WHERE year = 1)
SELECT s.id, name FROM student s WHERE EXISTS (SELECT * FROM enrolment e WHERE e.id = s.id AND year = '1')
SELECT DISTINCT e.id, name FROM student s JOIN enrolment e ON e.id = s.id AND year = 1
SELECT id, name FROM student NATURAL JOIN (SELECT id FROM enrolment WHERE year = 1 GROUP BY id) e
SELECT id, name FROM student JOIN enrolment USING (id) WHERE year = 1 GROUP BY id, name HAVING count(*) > 0
SELECT id, name FROM student s WHERE (SELECT count(grade IS NULL) FROM enrolment e WHERE e.id = s.id AND year = 1) >= 1
SELECT id, name FROM student INTERSECT SELECT id, name FROM student JOIN enrolment USING (id) WHERE year = 1
SELECT id, name FROM student WHERE 1 = SOME (SELECT year FROM enrolment WHERE enrolment.id = student.id)
SELECT id, name FROM student JOIN enrolment USING (id) GROUP BY id HAVING sum(CASE WHEN year = 1 THEN 1 ELSE 0 END) > 0

-- Students without an enrolment
SELECT id, name FROM student WHERE id NOT IN (SELECT id FROM enrolment)
SELECT id, name FROM student s WHERE NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id)
SELECT id, name FROM student EXCEPT SELECT id, name FROM student NATURAL JOIN enrolment
SELECT id, name FROM student LEFT JOIN enrolment USING (id) WHERE year IS NULL
SELECT id, name FROM student LEFT JOIN enrolment USING (id) GROUP BY id HAVING count(year) = 0
SELECT id, name FROM student WHERE id <> ALL (SELECT id FROM enrolment)
SELECT id, name FROM student NATURAL JOIN (SELECT id FROM student EXCEPT SELECT id FROM enrolment) idle
SELECT id, name FROM student LEFT JOIN (SELECT id, count(*) AS n FROM enrolment GROUP BY id) c USING (id) WHERE coalesce(n, 0) = 0

-- The number of enrolments of every student
SELECT id, (SELECT count(*) FROM enrolment e WHERE e.id = s.id) FROM student s
SELECT s.id, count(e.id) FROM student s LEFT JOIN enrolment e ON e.id = s.id GROUP BY s.id, name
SELECT id, coalesce(n, 0) FROM student LEFT JOIN (SELECT id, count(*) AS n FROM enrolment GROUP BY id) c USING (id)
SELECT s.id, n FROM student s, LATERAL (SELECT count(*) AS n FROM enrolment e WHERE e.id = s.id) c
SELECT id, CASE WHEN n IS NULL THEN 0 ELSE n END FROM student LEFT JOIN (SELECT id, count(*) AS n FROM enrolment GROUP BY id) c USING (id)

-- Students with at least two enrolments
SELECT id, name FROM student JOIN enrolment USING (id) GROUP BY id HAVING count(*) > 1
SELECT id, name FROM student WHERE id IN (SELECT id FROM enrolment GROUP BY id HAVING count(year) >= 2)
SELECT id, name FROM student s WHERE 2 <= (SELECT count(*) FROM enrolment e WHERE e.id = s.id)
WITH c AS (SELECT id, count(*) AS n FROM enrolment GROUP BY id) SELECT id, name FROM student NATURAL JOIN c WHERE n > 1
SELECT id, name FROM student LEFT JOIN enrolment USING (id) GROUP BY id HAVING count(year) > 1
SELECT DISTINCT id, name FROM (SELECT id, name, count(*) OVER (PARTITION BY id) AS n FROM student JOIN enrolment USING (id)) c WHERE n > 1

-- The number of students who enrolled
SELECT count(DISTINCT id) FROM enrolment
SELECT count(*) FROM (SELECT id FROM enrolment GROUP BY id) e
SELECT count(id) FROM student WHERE id IN (SELECT id FROM enrolment)

-- The courses with the most points
SELECT course_id FROM course WHERE points = (SELECT max(points) FROM course)
SELECT course_id FROM course WHERE points >= ALL (SELECT points FROM course)
SELECT course_id FROM course WHERE points IN (SELECT max(points) FROM course)
SELECT course_id FROM course WHERE points >= (SELECT max(points) FROM course)
SELECT course_id FROM course c WHERE NOT EXISTS (SELECT 1 FROM course d WHERE d.points > c.points)
SELECT c.course_id FROM course c LEFT JOIN course d ON d.points > c.points WHERE d.course_id IS NULL
SELECT course_id FROM course EXCEPT SELECT c.course_id FROM course c, course d WHERE c.points < d.points
SELECT course_id FROM course WHERE points = (SELECT points FROM course ORDER BY points DESC LIMIT 1)
SELECT course_id FROM (SELECT course_id, rank() OVER (ORDER BY points DESC) AS place FROM course) c WHERE place = 1
SELECT course_id FROM (SELECT course_id, dense_rank() OVER (ORDER BY points DESC) AS place FROM course) c WHERE place < 2
SELECT course_id FROM (SELECT course_id, points, max(points) OVER () AS most FROM course) c WHERE points = most
SELECT course_id FROM course ORDER BY points DESC FETCH FIRST 1 ROW WITH TIES
SELECT course_id FROM course JOIN (SELECT max(points) AS points FROM course) m USING (points)

-- The best-paid teachers of each school
SELECT id FROM teacher t WHERE salary = (SELECT max(salary) FROM teacher u WHERE u.school = t.school)
SELECT id FROM teacher WHERE (school, salary) IN (SELECT school, max(salary) FROM teacher GROUP BY school)
SELECT id FROM teacher NATURAL JOIN (SELECT school, max(salary) AS salary FROM teacher GROUP BY school) m
SELECT id FROM teacher t WHERE salary IS NOT NULL AND NOT EXISTS (SELECT 1 FROM teacher u WHERE u.school = t.school AND u.salary > t.salary)
SELECT id FROM (SELECT id, rank() OVER (PARTITION BY school ORDER BY salary DESC) AS place FROM teacher WHERE salary IS NOT NULL) t WHERE place = 1

-- The years with the most enrolments
SELECT year FROM enrolment GROUP BY year HAVING count(*) >= ALL (SELECT count(*) FROM enrolment GROUP BY year)
WITH y AS (SELECT year, count(*) AS n FROM enrolment GROUP BY year) SELECT year FROM y WHERE n = (SELECT max(n) FROM y)
SELECT year FROM enrolment GROUP BY year HAVING count(*) = (SELECT count(*) FROM enrolment GROUP BY year ORDER BY 1 DESC LIMIT 1)
SELECT year FROM (SELECT year, rank() OVER (ORDER BY count(*) DESC) AS place FROM enrolment GROUP BY year) y WHERE place = 1
SELECT year FROM enrolment GROUP BY year ORDER BY count(*) DESC FETCH FIRST 1 ROW WITH TIES

-- Students above the average of their school
SELECT id FROM student s WHERE credits > (SELECT avg(credits) FROM student t WHERE t.school = s.school)
SELECT id FROM student JOIN (SELECT school, avg(credits) AS mean FROM student GROUP BY school) m USING (school) WHERE mean < credits
SELECT id FROM student s WHERE credits > (SELECT avg(credits) FROM student t WHERE t.school = s.school GROUP BY t.school)
SELECT s.id FROM student s JOIN student t USING (school) GROUP BY s.id HAVING s.credits > avg(t.credits)

-- Students who took every course
SELECT id FROM student s WHERE NOT EXISTS (SELECT 1 FROM course c WHERE NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id AND e.course_id = c.course_id))
SELECT id FROM student s WHERE NOT EXISTS (SELECT course_id FROM course EXCEPT SELECT course_id FROM enrolment e WHERE e.id = s.id)
SELECT id FROM student EXCEPT SELECT id FROM (SELECT id, course_id FROM student, course EXCEPT SELECT id, course_id FROM enrolment) missing
SELECT id FROM student WHERE id NOT IN (SELECT id FROM student, course WHERE (id, course_id) NOT IN (SELECT id, course_id FROM enrolment))

-- Students of either year
SELECT DISTINCT id FROM enrolment WHERE year IN (1, 3)
SELECT id FROM enrolment WHERE year = 1 UNION SELECT id FROM enrolment WHERE year = 3
SELECT id FROM student WHERE id IN (SELECT id FROM enrolment WHERE year = 3) OR id IN (SELECT id FROM enrolment WHERE year = 1)
SELECT DISTINCT id FROM (SELECT id FROM enrolment WHERE year = 1 UNION ALL SELECT id FROM enrolment WHERE year = 3) e

-- Students of both years
SELECT id FROM enrolment WHERE year = 1 INTERSECT SELECT id FROM enrolment WHERE year = 3
SELECT DISTINCT a.id FROM enrolment a JOIN enrolment b USING (id) WHERE a.year = 3 AND b.year = 1
SELECT DISTINCT id FROM enrolment WHERE year = 1 AND id IN (SELECT id FROM enrolment WHERE year = 3)
SELECT id FROM student WHERE id IN (SELECT id FROM enrolment WHERE year = 3) AND id IN (SELECT id FROM enrolment WHERE year = 1)

-- Students of one year and not of another
SELECT id FROM enrolment WHERE year = 1 EXCEPT SELECT id FROM enrolment WHERE year = 3
SELECT DISTINCT id FROM enrolment WHERE year = 1 AND id NOT IN (SELECT id FROM enrolment WHERE year = 3)
SELECT DISTINCT a.id FROM enrolment a LEFT JOIN enrolment b ON b.id = a.id AND b.year = 3 WHERE a.year = 1 AND b.id IS NULL

-- Schools with a teacher or a student
SELECT school FROM teacher UNION SELECT school FROM student WHERE school IS NOT NULL
SELECT code FROM school WHERE code IN (SELECT school FROM teacher) OR code IN (SELECT school FROM student)
SELECT code FROM school WHERE code IN (SELECT school FROM student UNION SELECT school FROM teacher)
SELECT code FROM school JOIN teacher ON school = code UNION SELECT code FROM school JOIN student ON school = code

-- Students with a title for their school, if any
SELECT s.name, c.title FROM student s LEFT JOIN school c ON c.code = s.school
SELECT name, (SELECT title FROM school WHERE code = school) FROM student
SELECT name, title FROM school RIGHT JOIN student ON code = school

-- Students whose enrolments all lie before year 2
SELECT id FROM enrolment GROUP BY id HAVING max(year) < 2
SELECT id FROM enrolment EXCEPT SELECT id FROM enrolment WHERE year >= 2
SELECT DISTINCT id FROM enrolment e WHERE 1 >= ALL (SELECT year FROM enrolment f WHERE f.id = e.id)

-- A name from two parts that may be missing
SELECT concat_ws(' ', school, email) FROM student
SELECT coalesce(school || ' ' || email, school, email, '') FROM student
SELECT coalesce(school, '') || CASE WHEN school IS NULL OR email IS NULL THEN '' ELSE ' ' END || coalesce(email, '') FROM student

-- Teachers hired in one year, in order
SELECT name FROM teacher WHERE extract(year FROM hired) = 2020 ORDER BY name
SELECT name AS n FROM teacher WHERE hired BETWEEN '2020-01-01' AND DATE '2020-12-31' ORDER BY n ASC NULLS LAST
SELECT name FROM (SELECT * FROM teacher ORDER BY id) t WHERE NOT (hired <= '2019-12-31' OR hired >= '2021-1-1') ORDER BY 1
