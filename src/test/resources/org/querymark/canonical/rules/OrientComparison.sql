-- Both kinds
SELECT id FROM student WHERE credits >= id AND 'a' = name
=> SELECT id FROM student WHERE id <= credits AND name = 'a'

-- The operands of LESS do not commute
SELECT id FROM student WHERE 1 < credits
!= SELECT id FROM student WHERE credits < 1
