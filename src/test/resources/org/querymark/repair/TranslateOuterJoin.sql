-- the second table is optional
SELECT name FROM student s, enrolment e WHERE s.id = e.id(+) AND credits BETWEEN 1 AND 9 AND e.year (+) = 2020 ORDER BY name
-- as other-dialect becomes
SELECT name FROM student s LEFT JOIN enrolment e ON s.id = e.id AND e.year = 2020 WHERE credits BETWEEN 1 AND 9 ORDER BY name

-- the first table is optional
SELECT name FROM enrolment e,student s WHERE e.id(+) = s.id
-- as other-dialect becomes
SELECT name FROM enrolment e RIGHT JOIN student s ON e.id = s.id
