-- The greatest of one row
SELECT (SELECT max(budget) FROM school c WHERE c.code = s.school) FROM student s
=> SELECT (SELECT c.budget FROM school c WHERE c.code = s.school) AS max FROM student s

-- A strict operation
SELECT (SELECT title || '!' FROM school c WHERE c.code = s.school) FROM student s
=> SELECT (SELECT c.title FROM school c WHERE c.code = s.school) || '!' FROM student s

-- A default applies only if there is a row
SELECT (SELECT coalesce(budget, 9) FROM school c WHERE c.code = s.school) FROM student s
!= SELECT coalesce((SELECT budget FROM school c WHERE c.code = s.school), 9) FROM student s
