-- A mistake in a subquery that the model answer does not have
model:  select s.id, s.name, sum(coalesce(s.credits, 0)) from student s group by s.id
answer: select id, name, total from (select id, name, sum(credits) as total from student group by id, name) t
edit:   unhandled-null, projection 1: Change `sum(credits)` to `sum(coalesce(credits, 0))` in the select list of the subquery on `student`.
fixed:  select id, name, total from (select id, name, sum(coalesce(credits, 0)) as total from student group by id, name) t

-- A subquery where the model answer joins
model:  select distinct s.id, s.name from student s join enrolment e on e.id = s.id where e.grade = 'A' and e.year = 2020
answer: select id, name from student where id in (select id from enrolment where grade = 'A')
edit:   missing-condition, selection 3: Add `year = 2020` to the WHERE clause of the subquery on `enrolment`.
fixed:  select id, name from student where id in (select id from enrolment where grade = 'A' AND year = 2020)

-- EXCEPT where the model answer has NOT IN
model:  select id from student where id not in (select id from enrolment where grade = 'F')
answer: select id from student except select id from enrolment
edit:   no-core, selection 3: Add `grade = 'F'` to the WHERE clause of branch 2 of your query.
fixed:  select id from student except select id from enrolment WHERE grade = 'F'

-- A filter and an order, both missing in another shape
model:  select distinct s.id, s.name from student s join enrolment e on e.id = s.id where s.credits > 20 order by s.id desc
answer: select id, name from student where id in (select id from enrolment)
edit:   missing-condition, selection 3: Add `credits > 20` to the WHERE clause of your query.
edit:   unsorted, orderBy 1: Add ORDER BY `student.id DESC`.
fixed:  select id, name from student where id in (select id from enrolment) AND credits > 20 ORDER BY student.id DESC

-- Not for a filter that the answer has in other words
model:  select id from enrolment where year > 2020 union select id from student where credits > 30
answer: select id from student s where credits >= 31 and exists (select 1 from enrolment e where e.id = s.id and not year <= 2020)
edit:   and-or, selection 1: Combine the conditions as `credits >= 31 OR exists (select 1 from enrolment e where e.id = s.id and not year <= 2020)`.
fixed:  select id from student s where credits >= 31 OR exists (select 1 from enrolment e where e.id = s.id and not year <= 2020)
