-- On a key
SELECT id FROM student s WHERE credits > (SELECT budget FROM school WHERE code = s.school)
=> SELECT s.id FROM student s WHERE EXISTS (SELECT 1 FROM school WHERE school.code = s.school AND school.budget < s.credits)

-- A second row is an error
SELECT id FROM student WHERE id = (SELECT mentor FROM teacher)
!= SELECT id FROM student WHERE id IN (SELECT mentor FROM teacher)
