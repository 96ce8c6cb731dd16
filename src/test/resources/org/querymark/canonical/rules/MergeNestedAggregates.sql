-- A sum of counts, and the greatest of the greatest
SELECT id, sum(n), max(m) FROM (SELECT id, count(*) AS n, max(course_id) AS m FROM enrolment GROUP BY id, year) e GROUP BY id
=> SELECT id, CAST(count(*) AS numeric) AS sum, max(course_id) FROM enrolment GROUP BY id

-- A sum of no counts is NULL
SELECT sum(n), sum(s) FROM (SELECT count(*) AS n, sum(year) AS s FROM enrolment GROUP BY id) e
=> SELECT CASE WHEN 0 < count(*) THEN CAST(count(*) AS numeric) END AS sum, CAST(sum(year) AS numeric) AS sum FROM enrolment

-- An average of averages
SELECT avg(a) FROM (SELECT avg(year) AS a FROM enrolment GROUP BY id) e
!= SELECT avg(year) FROM enrolment

-- A value may be distinct in several groups
SELECT sum(n) FROM (SELECT count(DISTINCT year) AS n FROM enrolment GROUP BY id) e HAVING count(*) > 0
!= SELECT count(DISTINCT year) FROM enrolment HAVING count(*) > 0

-- The groups themselves are counted
SELECT count(*), sum(s) FROM (SELECT sum(year) AS s FROM enrolment GROUP BY id) e
!= SELECT count(*), sum(year) FROM enrolment
