-- To its own type, and in a comparison
SELECT id::integer FROM student WHERE school::text = 'a' AND credits::numeric > 1.5
=> SELECT id FROM student WHERE school = 'a' AND 1.5 < credits

-- Before a division
SELECT credits::numeric / 2 FROM student
!= SELECT credits / 2 FROM student

-- A char(n) ignores padding, and text does not
SELECT id FROM enrolment WHERE grade::text = 'a '
!= SELECT id FROM enrolment WHERE grade = 'a '
