-- Points
SELECT sum(2 * coalesce(score, 0) + attempt) FROM exam GROUP BY id
=> SELECT 2 * coalesce(sum(score), 0) + sum(attempt) AS sum FROM exam GROUP BY id

-- A NULL drops the whole row from the sum
SELECT sum(score + attempt) FROM exam
!= SELECT sum(score) + sum(attempt) FROM exam

-- Without GROUP BY there may be no row
SELECT sum(coalesce(score, 0)) FROM exam
!= SELECT coalesce(sum(score), 0) FROM exam
