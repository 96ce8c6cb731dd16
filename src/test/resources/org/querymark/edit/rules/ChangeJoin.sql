-- An inner join, where the model answer counts in a subquery
model:  select id, (select count(*) from enrolment e where e.id = s.id) from student s
answer: select s.id, count(e.id) from student s join enrolment e on e.id = s.id group by s.id
edit:   missing-outer-join, join 1: Change `JOIN` to `LEFT JOIN`.
fixed:  select s.id, count(e.id) from student s LEFT JOIN enrolment e on e.id = s.id group by s.id

-- Not where the join is right and its filter is not
model:  select s.name from student s join enrolment e on e.id = s.id where e.year = 2020
answer: select s.name from student s left join enrolment e on e.id = s.id where e.year = 2021
edit:   wrong-constant, selection 1: Change `e.year = 2021` to `e.year = 2020`.
fixed:  select s.name from student s left join enrolment e on e.id = s.id where e.year = 2020
