-- before the sort key
SELECT id FROM student ORDER BY DESC credits, id
-- as typo becomes
SELECT id FROM student ORDER BY credits DESC, id
