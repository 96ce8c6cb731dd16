-- double quotes, but not those of an alias
SELECT name AS "Who" FROM student WHERE name = "Kim" OR school IN ("ART", "LAW")
-- becomes
SELECT name AS "Who" FROM student WHERE name = 'Kim' OR school IN ('ART', 'LAW')

-- no quotes
SELECT id FROM student WHERE name = Kim
-- becomes
SELECT id FROM student WHERE name = 'Kim'

-- several words
SELECT code FROM school WHERE title = Fine Arts
-- becomes
SELECT code FROM school WHERE title = 'Fine Arts'

-- a pattern
SELECT id FROM student WHERE name LIKE %son%
-- becomes
SELECT id FROM student WHERE name LIKE '%son%'
