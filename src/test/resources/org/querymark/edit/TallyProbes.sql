-- The right rows, and not their number
model:  select count(*) from student s where not exists (select * from enrolment e where e.id = s.id and e.grade = 'F' and e.year > 2020)
answer: select id from student except select id from enrolment where grade = 'F' and year > 2020
edit:   replace aggregate 3: Put the whole query into `SELECT count(*) FROM (...) AS counted`.
fixed:  SELECT count(*) FROM (select id from student except select id from enrolment where grade = 'F' and year > 2020) AS counted
