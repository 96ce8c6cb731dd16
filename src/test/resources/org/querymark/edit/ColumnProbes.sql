-- Rows that are told apart by a name, and not by their key
model:  select count(distinct s.id) from student s join enrolment e on e.id = s.id where e.year = 2021
answer: select count(*) from (select distinct name from student s, enrolment e where s.id = e.id and year = 2021) t
edit:   replace projection 1: Change `name` to `s.id` in the select list of the subquery on `student s`.
fixed:  select count(*) from (select distinct s.id from student s, enrolment e where s.id = e.id and year = 2021) t
