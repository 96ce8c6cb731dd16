-- The wrong operator
model:  select name from student where credits > 30
answer: select name from student where credits >= 30
edit:   boundary, selection 1: Change `credits >= 30` to `credits > 30`.
fixed:  select name from student where credits > 30

-- The wrong constant, with the sides exchanged
model:  select name from student where credits > 30
answer: select name from student where 20 < credits
edit:   wrong-constant, selection 1: Change `20 < credits` to `30 < credits`.
fixed:  select name from student where 30 < credits

-- The wrong column
model:  select name from teacher where salary > 1
answer: select name from teacher where id > 1
edit:   wrong-column, selection 1: Change `id > 1` to `salary > 1`.
fixed:  select name from teacher where salary > 1

-- A comparison with NULL
model:  select name from student where school is null
answer: select name from student where school = null
edit:   null-comparison, selection 1: Change `school = null` to `school IS NULL`.
fixed:  select name from student where school IS NULL

-- The wrong aggregate
model:  select max(salary) from teacher
answer: select min(salary) from teacher
edit:   wrong-aggregate, aggregate 1: Change `min(salary)` to `max(salary)` in the select list.
fixed:  select max(salary) from teacher

-- A missing DISTINCT in an aggregate
model:  select count(distinct id) from enrolment
answer: select count(id) from enrolment
edit:   missing-distinct, distinct 1: Change `count(id)` to `count(DISTINCT id)` in the select list.
fixed:  select count(DISTINCT id) from enrolment

-- IN for NOT IN
model:  select name from student where id not in (select id from enrolment)
answer: select name from student where id in (select id from enrolment)
edit:   negation, subqueryConnective 1: Change `id in (select id from enrolment)` to `id NOT IN (select id from enrolment)`.
fixed:  select name from student where id NOT IN (select id from enrolment)

-- SOME for ALL
model:  select course_id from course where points > all (select points from course where teacher = 1)
answer: select course_id from course where points > some (select points from course where teacher = 1)
edit:   wrong-subquery-use, subqueryConnective 1: Change `points > some (select points from course where teacher = 1)` to `points > ALL (select points from course where teacher = 1)`.
fixed:  select course_id from course where points > ALL (select points from course where teacher = 1)

-- Deep in CASE
model:  select id, case when credits > 30 then 'many' else 'few' end from student
answer: select id, case when credits > 20 then 'many' else 'few' end from student
edit:   wrong-constant, projection 1: Change `credits > 20` to `credits > 30`.
fixed:  select id, case when credits > 30 then 'many' else 'few' end from student

-- In a window
model:  select id, rank() over (order by credits desc) from student
answer: select id, rank() over (order by credits) from student
edit:   wrong-end, projection 1: Change `credits` to `credits DESC` in the select list.
fixed:  select id, rank() over (order by credits DESC) from student

-- A count of a column that is never NULL is a count of rows
model:  select id from enrolment group by id having count(*) > 1
answer: select id from enrolment group by id having count(year) > 2
edit:   wrong-constant, having 1: Change `count(year) > 2` to `count(year) > 1`.
fixed:  select id from enrolment group by id having count(year) > 1

-- A long beginning that stays is not quoted
model:  select name from student s where (select count(*) from enrolment e where e.id = s.id and e.year > 2020 and e.grade is not null) > 1
answer: select name from student s where (select count(*) from enrolment e where e.id = s.id and e.year > 2020 and e.grade is not null) > 2
edit:   wrong-constant, selection 1: Change `(select count(*) ... null) > 2` to `(select count(*) ... null) > 1`.
fixed:  select name from student s where (select count(*) from enrolment e where e.id = s.id and e.year > 2020 and e.grade is not null) > 1
