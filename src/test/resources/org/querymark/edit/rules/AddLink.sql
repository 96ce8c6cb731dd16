-- A subquery that is not tied to the outer row
model:  select distinct s.id, s.name from student s join enrolment e on e.id = s.id join course c on c.course_id = e.course_id where c.points = 5
answer: select id, name from student where exists (select * from enrolment join course using (course_id) where points = 5)
edit:   uncorrelated-subquery, join 3: Add `enrolment.id = student.id` to the WHERE clause of the subquery on `enrolment`.
fixed:  select id, name from student where exists (select * from enrolment join course using (course_id) where points = 5 AND enrolment.id = student.id)

-- A WITH table that is joined to nothing
model:  select t.id from teacher t where t.salary > (select avg(o.salary) from teacher o where o.school = t.school)
answer: with a as (select school, avg(salary) as mean from teacher group by school) select id from teacher, a where salary > mean
edit:   missing-join-condition, join 3: Add `teacher.school = a.school` to the WHERE clause of your query.
fixed:  with a as (select school, avg(salary) as mean from teacher group by school) select id from teacher, a where salary > mean AND teacher.school = a.school

-- A subquery that reads the outer row, and is not tied to it
model:  select count(distinct s.id) from student s join enrolment e on e.id = s.id where s.credits > 30
answer: select count(*) from student s where exists (select * from enrolment e where s.credits > 30)
edit:   missing-join-condition, join 3: Add `e.id = s.id` to the WHERE clause of the subquery on `enrolment e`.
fixed:  select count(*) from student s where exists (select * from enrolment e where s.credits > 30 AND e.id = s.id)

-- Not between tables that are linked already
model:  select s.name from student s join enrolment e on e.id = s.id where e.grade = 'A'
answer: select s.name from student s natural join enrolment e
edit:   no-filter, selection 3: Add `grade = 'A'` to the WHERE clause.
fixed:  select s.name from student s natural join enrolment e WHERE grade = 'A'
