-- those of sqlite3
sqlite> SELECT id
   ...> FROM student
-- as typo becomes
SELECT id FROM student

-- that of psql
college=# SELECT id FROM student
-- as typo becomes
SELECT id FROM student

-- a comparison at the start of a line
SELECT id FORM student WHERE
credits> 1
-- by another rule becomes
SELECT id FROM student WHERE
credits> 1
