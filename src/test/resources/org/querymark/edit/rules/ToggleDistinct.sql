-- Repeats counted, where the model answer avoids the join
model:  select count(*) from student where id in (select id from enrolment)
answer: select count(id) from enrolment
edit:   missing-distinct, distinct 1: Change `count(id)` to `count(DISTINCT id)` in the select list.
fixed:  select count(DISTINCT id) from enrolment

-- The same needless DISTINCT twice
model:  with n as (select id, count(*) as c from enrolment group by id) select id from n where c = (select max(c) from n)
answer: select id from enrolment group by id having count(distinct year) >= all (select count(distinct year) from enrolment group by id)
edit:   surplus-distinct, distinct 1: Change `count(distinct year)` to `count(year)` in the HAVING clause of your query.
edit:   surplus-distinct, distinct 1: Change `count(distinct year)` to `count(year)` in the select list of the subquery on `enrolment`.
fixed:  select id from enrolment group by id having count(year) >= all (select count(year) from enrolment group by id)

-- Not for a DISTINCT that changes nothing
model:  select id from student where credits > 20
answer: select distinct id from student where credits < 20
edit:   negation, selection 1: Change `credits < 20` to `credits > 20`.
fixed:  select distinct id from student where credits > 20
