-- The model answer groups before it joins, and the answer after
model:  select s.name, t.n from student s join (select id, count(*) as n from enrolment where year > 2020 group by id) t on t.id = s.id
answer: select s.name, count(*) from student s join enrolment e on e.id = s.id where year > 2020 group by s.name
edit:   insert groupBy 1: Add `e.id` to the GROUP BY clause.
fixed:  select s.name, count(*) from student s join enrolment e on e.id = s.id where year > 2020 group by s.name, e.id
