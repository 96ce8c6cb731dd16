-- The right rows, and not their number
model:  select count(*) from student s where not exists (select * from enrolment e where e.id = s.id and e.grade = 'F' and e.year > 2020)
answer: select id from student except select id from enrolment where grade = 'F' and year > 2020
edit:   missing-aggregate, aggregate 3: Put the whole query into `SELECT count(*) FROM (...) AS counted`.
fixed:  SELECT count(*) FROM (select id from student except select id from enrolment where grade = 'F' and year > 2020) AS counted

-- Not where a count in the select list will do
model:  select count(*) from student where credits > 20
answer: select id from student where credits > 20
edit:   missing-aggregate, aggregate 1: Change `id` to `count(*)` in the select list.
fixed:  select count(*) from student where credits > 20

-- All columns, and not their number
model:  select count(*) from student where credits > 20
answer: select * from student where credits > 20
edit:   missing-aggregate, aggregate 3: Select `count(*)` in place of the columns.
fixed:  select count(*) from student where credits > 20
