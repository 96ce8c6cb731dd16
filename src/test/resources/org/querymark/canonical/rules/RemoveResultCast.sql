-- Wider types
SELECT credits::numeric, school::text FROM student
=> SELECT credits, school FROM student

-- A cast that rounds
SELECT salary::integer FROM teacher
!= SELECT salary FROM teacher
