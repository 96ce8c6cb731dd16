-- two slashes
SELECT name // as asked
FROM student
-- as other-dialect becomes
SELECT name -- as asked
FROM student

-- a hash
#first try
SELECT name FROM student
-- as other-dialect becomes
--first try
SELECT name FROM student

-- a mark inside a text
SELECT id FORM student WHERE name = '# one'
-- by another rule becomes
SELECT id FROM student WHERE name = '# one'
