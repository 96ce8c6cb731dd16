-- Numbers and dates
SELECT id FROM teacher WHERE id = '2' OR salary = 1.50 OR hired < DATE '2020-1-1'
=> SELECT id FROM teacher WHERE id = 2 OR salary = 1.5 OR hired < '2020-01-01'

-- A quoted constant is rounded to a real
SELECT student FROM payment WHERE rate = '0.1'
!= SELECT student FROM payment WHERE rate = 0.1
