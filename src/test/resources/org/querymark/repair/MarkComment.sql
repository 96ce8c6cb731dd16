-- two slashes
SELECT name // as asked
FROM student
-- becomes
SELECT name -- as asked
FROM student

-- a hash
#first try
SELECT name FROM student
-- becomes
--first try
SELECT name FROM student
