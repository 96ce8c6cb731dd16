-- The row itself will do
SELECT DISTINCT a.year FROM enrolment a, enrolment b WHERE a.id = b.id
=> SELECT DISTINCT year FROM enrolment a WHERE id = id

-- Without DISTINCT
SELECT a.year FROM enrolment a, enrolment b WHERE a.id = b.id
!= SELECT year FROM enrolment

-- It must be another row
SELECT DISTINCT a.id FROM enrolment a, enrolment b WHERE a.id = b.id AND a.year <> b.year
!= SELECT DISTINCT id FROM enrolment
