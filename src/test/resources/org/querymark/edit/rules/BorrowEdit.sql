-- Grouping before the join, where the model answer groups after it
model:  select s.name from student s join enrolment e on e.id = s.id group by s.id having count(*) > 1
answer: select name from student join (select id, count(*) as n from enrolment group by id) t using (id) where n > 2
edit:   wrong-constant, having 1: Change `n > 2` to `n > 1`.
fixed:  select name from student join (select id, count(*) as n from enrolment group by id) t using (id) where n > 1

-- Not where the goal has nothing to lend
model:  select id from student except select id from enrolment
answer: select s.id from student s join enrolment e on e.id = s.id where e.id is null
edit:   missing-outer-join, join 1: Change `JOIN` to `LEFT JOIN`.
fixed:  select s.id from student s LEFT JOIN enrolment e on e.id = s.id where e.id is null
