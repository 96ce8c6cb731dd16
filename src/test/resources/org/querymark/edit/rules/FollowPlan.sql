-- The model answer groups before it joins, and the answer after
model:  select s.name, t.n from student s join (select id, count(*) as n from enrolment where year > 2020 group by id) t on t.id = s.id
answer: select s.name, count(*) from student s join enrolment e on e.id = s.id where year > 2020 group by s.name
edit:   wrong-grouping, groupBy 1: Add `e.id` to the GROUP BY clause.
fixed:  select s.name, count(*) from student s join enrolment e on e.id = s.id where year > 2020 group by s.name, e.id

-- One COALESCE in a wholly different shape
model:  with totals as (select id, count(*) as n from enrolment group by id) select s.id, coalesce(s.school, ''), n from totals join student s using (id)
answer: select s.id, s.school, count(*) from student s, enrolment e where e.id = s.id group by s.id, s.school
edit:   unhandled-null, projection 1: Change `s.school` to `coalesce(s.school, '')` in the select list.
fixed:  select s.id, coalesce(s.school, ''), count(*) from student s, enrolment e where e.id = s.id group by s.id, s.school

-- A surplus column in another shape
model:  select s.name from student s where exists (select 1 from enrolment e where e.id = s.id)
answer: select s.name, s.id from student s join (select id from enrolment group by id) e on e.id = s.id
edit:   surplus-column, projection 1: Remove `s.id` from the select list of your query.
fixed:  select s.name from student s join (select id from enrolment group by id) e on e.id = s.id

-- A slip that the model answer shows
model:  select name from student where credits > 30 and school = 'ART'
answer: select name from student where credits >= 30 and school = 'LAW'
edit:   boundary, selection 1: Change `credits >= 30` to `credits > 30`.
edit:   wrong-constant, selection 1: Change `school = 'LAW'` to `school = 'ART'`.
fixed:  select name from student where credits > 30 and school = 'ART'

-- Not where one slip in the answer's own shape will do
model:  select course_id from course where points = (select max(points) from course)
answer: select course_id from course where points <= all (select points from course)
edit:   negation, subqueryConnective 1: Change `points <= all (select points from course)` to `points >= ALL (select points from course)`.
fixed:  select course_id from course where points >= ALL (select points from course)
