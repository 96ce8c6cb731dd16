-- A required parent
SELECT t.id, (SELECT title FROM school WHERE code = t.school) FROM teacher t
=> SELECT t.id, school.title FROM teacher t, school WHERE school.code = t.school

-- A parent that may be missing
SELECT s.id, (SELECT title FROM school WHERE code = s.school) FROM student s
!= SELECT s.id, title FROM student s JOIN school ON code = s.school
