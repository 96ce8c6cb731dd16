-- A filter that the model answer has nowhere
model:  select id from student s where not exists (select 1 from enrolment e where e.id = s.id)
answer: with taken as (select id from enrolment where year = 2020 group by id having count(*) > 0) select id from student except select id from taken
edit:   surplus-condition, selection 3: Remove `year = 2020` from the WHERE clause of `taken`.
fixed:  with taken as (select id from enrolment group by id having count(*) > 0) select id from student except select id from taken

-- A LIMIT within the query
model:  select id, (select count(*) from enrolment e where e.id = s.id) from student s where id in (select id from enrolment)
answer: with n as (select id, count(*) as taken from enrolment group by id order by id limit 2) select id, taken from n
edit:   wrong-limit, limit 1: Remove `limit 2` in `n`.
fixed:  with n as (select id, count(*) as taken from enrolment group by id order by id) select id, taken from n

-- Not for a part that does no harm
model:  select name from student where credits > 20
answer: select name from student where credits > 30 and id is not null
edit:   wrong-constant, selection 1: Change `credits > 30` to `credits > 20`.
fixed:  select name from student where credits > 20 and id is not null
