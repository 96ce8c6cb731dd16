-- double quotes, but not those of an alias
SELECT name AS "Who" FROM student WHERE name = "Kim" OR school IN ("ART", "LAW")
-- as other-dialect becomes
SELECT name AS "Who" FROM student WHERE name = 'Kim' OR school IN ('ART', 'LAW')

-- no quotes
SELECT id FROM student WHERE name = Kim
-- as typo becomes
SELECT id FROM student WHERE name = 'Kim'

-- several words
SELECT code FROM school WHERE title = Fine Arts
-- as typo becomes
SELECT code FROM school WHERE title = 'Fine Arts'

-- a pattern
SELECT id FROM student WHERE name LIKE %son%
-- as typo becomes
SELECT id FROM student WHERE name LIKE '%son%'

-- a misspelt column is no text
SELECT s.id FROM student s, teacher t WHERE s.school = t.shcool
-- by another rule becomes
SELECT s.id FROM student s, teacher t WHERE s.school = t.school
