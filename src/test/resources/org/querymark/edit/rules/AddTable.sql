-- An id is shown for a name, where the model answer has a subquery
model:  select distinct name from student where id in (select id from enrolment where grade = 'A' and year = 2020)
answer: select distinct e.id from (select * from enrolment where grade = 'A' and year = 2020) e
edit:   missing-table, relation 4: Join `student` on `student.id = e.id`.
edit:   missing-table, projection 1: Change `e.id` to `student.name` in the select list of your query.
fixed:  select distinct student.name from (select * from enrolment where grade = 'A' and year = 2020) e JOIN student ON student.id = e.id

-- Not for a table that the answer can do without
model:  select distinct s.id from student s join enrolment e on e.id = s.id where e.year = 2020
answer: select distinct id from enrolment where year = 2021
edit:   wrong-constant, selection 1: Change `year = 2021` to `year = 2020`.
fixed:  select distinct id from enrolment where year = 2020
