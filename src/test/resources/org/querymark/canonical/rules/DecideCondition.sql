-- A weaker bound, NOT NULL and a check
SELECT id FROM student WHERE id > 2 AND id > 1 AND name IS NOT NULL AND credits IS NOT NULL AND credits > -5
=> SELECT id FROM student WHERE 2 < id AND -5 < credits

-- An EXISTS that the row itself satisfies
SELECT id FROM enrolment e WHERE EXISTS (SELECT 1 FROM enrolment other WHERE other.id = e.id)
=> SELECT id FROM enrolment e

-- Under DISTINCT the sort key follows its column, though the conditions that decided it are gone
SELECT DISTINCT CASE WHEN rate IS NOT NULL THEN student ELSE 2 END AS n FROM payment WHERE rate = CAST(NULL AS integer) ORDER BY 1
=> SELECT DISTINCT CASE WHEN TRUE THEN student ELSE 2 END AS n FROM payment WHERE FALSE ORDER BY CASE WHEN TRUE THEN student ELSE 2 END

-- A check lets NULL pass
SELECT id FROM student WHERE credits >= 0
!= SELECT id FROM student

-- The row itself has no grade to match
SELECT id FROM enrolment e WHERE EXISTS (SELECT 1 FROM enrolment other WHERE other.grade = e.grade)
!= SELECT id FROM enrolment

-- A dropped condition could fail
SELECT id FROM student WHERE 6 / id IS NOT NULL
!= SELECT id FROM student

-- WHERE says nothing of the one group of no rows
SELECT (SELECT CASE WHEN s.id = 1 THEN count(*) ELSE 9 END FROM exam WHERE s.id = 1) FROM student s
!= SELECT (SELECT count(*) FROM exam WHERE s.id = 1) FROM student s
