-- An inner join, where the model answer counts in a subquery
model:  select id, (select count(*) from enrolment e where e.id = s.id) from student s
answer: select s.id, count(e.id) from student s join enrolment e on e.id = s.id group by s.id
edit:   replace join 1: Change `JOIN` to `LEFT JOIN`.
fixed:  select s.id, count(e.id) from student s LEFT JOIN enrolment e on e.id = s.id group by s.id
