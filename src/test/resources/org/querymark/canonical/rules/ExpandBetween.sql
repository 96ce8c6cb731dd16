-- BETWEEN and NOT BETWEEN
SELECT id FROM student WHERE credits BETWEEN 1 AND 3 AND id NOT BETWEEN 1 AND 2
=> SELECT id FROM student WHERE (1 <= credits AND credits <= 3) AND (id < 1 OR 2 < id)

-- Strict bounds are no BETWEEN
SELECT id FROM student WHERE 1 < credits AND credits < 3
!= SELECT id FROM student WHERE credits BETWEEN 1 AND 3
