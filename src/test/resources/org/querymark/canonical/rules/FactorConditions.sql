-- Out of OR
SELECT id FROM student WHERE (name = 'a' AND id = 1) OR (credits = 2 AND name = 'a')
=> SELECT id FROM student WHERE name = 'a' AND (id = 1 OR credits = 2)

-- Out of AND
SELECT id FROM student WHERE (name = 'a' OR id = 1) AND (credits = 2 OR name = 'a')
=> SELECT id FROM student WHERE name = 'a' OR (id = 1 AND credits = 2)

-- Only one alternative demands it
SELECT id FROM student WHERE (name = 'a' AND id = 1) OR credits = 2
!= SELECT id FROM student WHERE name = 'a' AND (id = 1 OR credits = 2)
