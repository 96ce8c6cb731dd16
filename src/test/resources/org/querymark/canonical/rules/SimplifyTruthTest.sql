-- In WHERE
SELECT student FROM payment WHERE settled = TRUE AND (amount > 1) IS NOT TRUE
=> SELECT student FROM payment WHERE settled AND (amount <= 1 OR amount IS NULL)

-- In the select list, IS TRUE is never NULL
SELECT settled IS TRUE FROM payment
!= SELECT settled FROM payment
