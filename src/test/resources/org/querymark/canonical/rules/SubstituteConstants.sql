-- The type is kept
SELECT points / 4 FROM course WHERE points = 2 AND teacher < points
=> SELECT CAST(2 AS numeric(2,0)) / 4 FROM course WHERE points = 2 AND teacher < CAST(2 AS numeric(2,0))

-- Equal numbers that print differently
SELECT amount::text FROM payment WHERE amount = 1
!= SELECT '1' FROM payment WHERE amount = 1
