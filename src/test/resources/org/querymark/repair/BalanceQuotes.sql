-- a closing quote is missing in the middle
SELECT id FROM student WHERE name = 'Kim OR name = 'Lee'
-- as typo becomes
SELECT id FROM student WHERE name = 'Kim' OR name = 'Lee'

-- a closing quote is missing before a bracket
SELECT id FROM student WHERE (name = 'Kim);
-- as typo becomes
SELECT id FROM student WHERE (name = 'Kim');

-- an opening quote is missing
SELECT id FROM student WHERE name = Kim'
-- as typo becomes
SELECT id FROM student WHERE name = 'Kim'

-- a quote after a number
SELECT id FROM student WHERE credits < 30';
-- as typo becomes
SELECT id FROM student WHERE credits < 30;

-- one quote too many
SELECT id FROM student WHERE name = 'Kim'';
-- as typo becomes
SELECT id FROM student WHERE name = 'Kim';

-- quotes of two kinds
SELECT id FROM student WHERE name = "Kim'
-- as typo becomes
SELECT id FROM student WHERE name = 'Kim'

-- an apostrophe
SELECT id FROM student WHERE name = 'O'Neil'
-- as typo becomes
SELECT id FROM student WHERE name = 'O''Neil'

-- an open comment
SELECT id FROM student /* done
-- as typo becomes
SELECT id FROM student /* done */
