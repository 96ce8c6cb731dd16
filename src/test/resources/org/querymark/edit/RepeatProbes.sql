-- Repeats counted, where the model answer avoids the join
model:  select count(*) from student where id in (select id from enrolment)
answer: select count(id) from enrolment
edit:   replace distinct 1: Change `count(id)` to `count(DISTINCT id)`.
fixed:  select count(DISTINCT id) from enrolment
