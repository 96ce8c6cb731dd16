-- thousands
SELECT id FROM teacher WHERE salary > 50,000 AND id = 1
-- as typo becomes
SELECT id FROM teacher WHERE salary > 50000 AND id = 1

-- a currency
SELECT id FROM teacher WHERE salary > $1,200.50
-- as typo becomes
SELECT id FROM teacher WHERE salary > 1200.50

-- in quotes
SELECT id FROM teacher WHERE salary > '50,000'
-- as typo becomes
SELECT id FROM teacher WHERE salary > 50000
