-- The test for a missing partner, turned round
model:  select id from student s where not exists (select * from enrolment e where e.id = s.id)
answer: select s.id from student s left join enrolment e on e.id = s.id where e.id is not null
edit:   replace selection 1: Change `e.id is not null` to `e.id IS NULL`.
fixed:  select s.id from student s left join enrolment e on e.id = s.id where e.id IS NULL

-- An inequality within a count that the model answer does without
model:  select id from student where id not in (select id from enrolment where grade = 'F')
answer: select s.id from student s left join enrolment e using (id) group by s.id having count(case when grade <> 'F' then 1 end) = 0
edit:   replace having 1: Change `grade <> 'F'` to `grade = 'F'`.
fixed:  select s.id from student s left join enrolment e using (id) group by s.id having count(case when grade = 'F' then 1 end) = 0
