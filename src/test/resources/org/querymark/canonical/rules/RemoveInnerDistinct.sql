-- Under IN
SELECT id FROM student WHERE id IN (SELECT DISTINCT id FROM enrolment)
=> SELECT student.id FROM student WHERE student.id IN (SELECT enrolment.id FROM enrolment)

-- Under MAX
SELECT max(year) FROM (SELECT DISTINCT year FROM enrolment) y
=> SELECT max(y.year) FROM (SELECT enrolment.year FROM enrolment) AS y

-- Under COUNT
SELECT count(*) FROM (SELECT DISTINCT year FROM enrolment) y
!= SELECT count(*) FROM enrolment

-- Under its own LIMIT
SELECT id FROM student WHERE id IN (SELECT DISTINCT id FROM enrolment ORDER BY id LIMIT 2)
!= SELECT id FROM student WHERE id IN (SELECT id FROM enrolment ORDER BY id LIMIT 2)

-- Equal numbers that print differently
SELECT count(DISTINCT amount::text) FROM (SELECT DISTINCT amount FROM payment) p
!= SELECT count(DISTINCT amount::text) FROM payment
