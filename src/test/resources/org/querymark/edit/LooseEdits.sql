-- A subquery where the model answer joins
model:  select distinct s.id, s.name from student s join enrolment e on e.id = s.id where e.grade = 'A' and e.year = 2020
answer: select id, name from student where id in (select id from enrolment where grade = 'A')
edit:   insert selection 3: Add `year = 2020` to the WHERE clause of the subquery on `enrolment`.
fixed:  select id, name from student where id in (select id from enrolment where grade = 'A' AND year = 2020)

-- EXCEPT where the model answer has NOT IN
model:  select id from student where id not in (select id from enrolment where grade = 'F')
answer: select id from student except select id from enrolment
edit:   insert selection 3: Add `grade = 'F'` to the WHERE clause of branch 2 of your query.
fixed:  select id from student except select id from enrolment WHERE grade = 'F'

-- Grouping before the join, where the model answer groups after it
model:  select s.name from student s join enrolment e on e.id = s.id group by s.id having count(*) > 1
answer: select name from student join (select id, count(*) as n from enrolment group by id) t using (id) where n > 2
edit:   replace having 1: Change `n > 2` to `n > 1`.
fixed:  select name from student join (select id, count(*) as n from enrolment group by id) t using (id) where n > 1

-- One COALESCE in a wholly different shape
model:  with totals as (select id, count(*) as n from enrolment group by id) select s.id, coalesce(s.school, ''), n from totals join student s using (id)
answer: select s.id, s.school, count(*) from student s, enrolment e where e.id = s.id group by s.id, s.school
edit:   replace projection 1: Change `s.school` to `coalesce(s.school, '')` in the select list.
fixed:  select s.id, coalesce(s.school, ''), count(*) from student s, enrolment e where e.id = s.id group by s.id, s.school

-- A link by two columns, of which a subquery has one
model:  select s.id, count(*) from student s join enrolment e on e.id = s.id join course c on c.course_id = e.course_id and c.teacher = e.id group by s.id
answer: select id, count(*) from enrolment e where exists (select * from course c where c.course_id = e.course_id) group by id
edit:   insert join 3: Add `e.id = c.teacher` to the WHERE clause of the subquery on `course c`.
fixed:  select id, count(*) from enrolment e where exists (select * from course c where c.course_id = e.course_id AND e.id = c.teacher) group by id
