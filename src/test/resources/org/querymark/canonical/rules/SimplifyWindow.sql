-- A key and the default frame
SELECT sum(credits) OVER (ORDER BY id, name RANGE UNBOUNDED PRECEDING) FROM student
=> SELECT sum(credits) OVER (ORDER BY id) FROM student

-- ROWS stops at the row, and RANGE at its last peer
SELECT count(*) OVER (ORDER BY name ROWS UNBOUNDED PRECEDING) FROM student
!= SELECT count(*) OVER (ORDER BY name) FROM student
