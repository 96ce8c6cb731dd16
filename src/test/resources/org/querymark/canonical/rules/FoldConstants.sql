-- Arithmetic and case
SELECT credits + 0 FROM student WHERE credits > 7 / 2 - 2 AND name = lower('A') AND 1 < 2
=> SELECT credits FROM student WHERE 1 < credits AND name = CAST('a' AS text)

-- Times 1.0 makes a division exact
SELECT credits * 1.0 / 2 FROM student
!= SELECT credits / 2 FROM student
