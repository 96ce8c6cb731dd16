-- Nested ORs and a needless TRUE
SELECT id FROM student WHERE TRUE AND (id = 1 OR (id = 2 OR credits = 3))
=> SELECT id FROM student WHERE id = 1 OR id = 2 OR credits = 3

-- An AND within an OR stays
SELECT id FROM student WHERE id = 1 OR (id = 2 AND credits = 3)
!= SELECT id FROM student WHERE id = 1 OR id = 2 OR credits = 3
