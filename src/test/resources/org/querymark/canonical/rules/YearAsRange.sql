-- One year
SELECT id FROM teacher WHERE extract(year FROM hired) = 2020
=> SELECT id FROM teacher WHERE '2020-01-01' <= hired AND hired < '2021-01-01'

-- A month recurs
SELECT id FROM teacher WHERE extract(month FROM hired) = 1
!= SELECT id FROM teacher WHERE hired BETWEEN '2020-01-01' AND '2020-01-31'
