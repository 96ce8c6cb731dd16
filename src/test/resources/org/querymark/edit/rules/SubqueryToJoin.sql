-- A column is needed from the subquery's table
model:  select s.name, e.year from student s join enrolment e on e.id = s.id where e.grade = 'A'
answer: select name from student where id in (select id from enrolment where grade = 'A')
edit:   wrong-subquery-use, subqueryConnective 2: Instead of testing `id in (select id from enrolment where grade = 'A')`, join `enrolment` on `student.id = enrolment.id AND grade = 'A'`.
edit:   missing-column, projection 1: Add `year` to the select list.
fixed:  select name, year from student, enrolment where student.id = enrolment.id AND grade = 'A'

-- Not for a subquery that gives the right rows
model:  select distinct s.id from student s join enrolment e on e.id = s.id where e.year = 2020
answer: select id from student where id in (select id from enrolment where year = 2021)
edit:   wrong-constant, selection 1: Change `year = 2021` to `year = 2020`.
fixed:  select id from student where id in (select id from enrolment where year = 2020)
