-- Through OR and into a quantifier
SELECT id FROM student WHERE NOT (credits > 1 OR id >= ALL (SELECT mentor FROM teacher))
=> SELECT student.id FROM student WHERE student.credits <= 1 AND student.id < SOME (SELECT teacher.mentor FROM teacher)

-- NOT of a column is NULL where the column is
SELECT student FROM payment WHERE NOT settled
!= SELECT student FROM payment WHERE settled IS NOT TRUE
