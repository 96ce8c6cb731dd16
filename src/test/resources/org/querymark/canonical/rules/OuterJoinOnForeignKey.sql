-- A required parent
SELECT t.id, c.title FROM teacher t LEFT JOIN school c ON c.code = t.school
=> SELECT t.id, c.title FROM teacher t, school c WHERE c.code = t.school

-- A foreign key that may be NULL
SELECT s.id, c.title FROM student s LEFT JOIN school c ON c.code = s.school
!= SELECT s.id, c.title FROM student s JOIN school c ON c.code = s.school

-- ON asks for more
SELECT t.id, c.title FROM teacher t LEFT JOIN school c ON c.code = t.school AND c.title = 'a'
!= SELECT t.id, c.title FROM teacher t JOIN school c ON c.code = t.school AND c.title = 'a'
