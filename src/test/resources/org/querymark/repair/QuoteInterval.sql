-- a number and a unit
SELECT hired + INTERVAL 3 DAY FROM teacher
-- as other-dialect becomes
SELECT hired + INTERVAL '3 day' FROM teacher
