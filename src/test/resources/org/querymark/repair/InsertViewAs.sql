-- after a list of columns
CREATE VIEW v (who) SELECT name FROM student
-- as typo becomes
CREATE VIEW v (who) AS SELECT name FROM student
