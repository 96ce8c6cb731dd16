-- With the other table's key
SELECT c.code, y.year FROM school c, (SELECT DISTINCT year FROM enrolment) y
=> SELECT DISTINCT c.code, y.year FROM school c, (SELECT enrolment.year FROM enrolment) AS y

-- Without it
SELECT c.title, y.year FROM school c, (SELECT DISTINCT year FROM enrolment) y
!= SELECT DISTINCT c.title, e.year FROM school c, enrolment e
