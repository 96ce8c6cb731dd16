-- A column is needed from the subquery's table
model:  select s.name, e.year from student s join enrolment e on e.id = s.id where e.grade = 'A'
answer: select name from student where id in (select id from enrolment where grade = 'A')
edit:   move subqueryConnective 2: Instead of testing `id in (select id from enrolment where grade = 'A')`, join `enrolment` on `student.id = enrolment.id AND grade = 'A'`.
edit:   insert projection 1: Add `year` to the select list.
fixed:  select name, year from student, enrolment where student.id = enrolment.id AND grade = 'A'
