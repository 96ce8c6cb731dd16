-- Unequal rows
SELECT id FROM student WHERE (id, credits) <> (1, 2)
=> SELECT id FROM student WHERE id <> 1 OR credits <> 2

-- Rows are ordered as words are
SELECT id FROM student WHERE (id, credits) < (2, 1)
!= SELECT id FROM student WHERE id < 2 AND credits < 1
