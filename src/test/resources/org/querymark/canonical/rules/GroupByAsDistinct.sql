-- The keys are shown
SELECT school FROM student GROUP BY school
=> SELECT DISTINCT school FROM student

-- A key is hidden
SELECT school FROM student GROUP BY school, name
!= SELECT DISTINCT school FROM student
