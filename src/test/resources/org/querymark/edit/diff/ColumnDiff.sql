-- A missing column
model:  select id, name, credits from student
answer: select id, credits from student
edit:   missing-column, projection 1: Add `name` to the select list.
fixed:  select id, name, credits from student

-- A surplus column
model:  select name from student order by name
answer: select id, name from student order by 2
edit:   surplus-column, projection 1: Remove `id` from the select list.
fixed:  select name from student order by name

-- The wrong column, whatever the order
model:  select name, credits from student
answer: select credits, email from student
edit:   wrong-result-column, projection 1: Change `email` to `name` in the select list.
fixed:  select credits, name from student

-- A star for one column
model:  select name from student
answer: select * from student
edit:   all-columns, projection 1.67: Select only `name`.
fixed:  select name from student

-- A list for a star
model:  select * from student where credits > 10
answer: select id, name, credits, email from student where credits > 10
edit:   missing-column, projection 0.4: Add `school` to the select list.
fixed:  select id, name, school, credits, email from student where credits > 10

-- A column that a subquery must pass on
model:  select id, n from (select id, count(*) as n from enrolment group by id) t
answer: select id from (select id from enrolment group by id) mine
edit:   missing-column, projection 1: Add `count(*) AS n` to the select list of the subquery on `enrolment`.
edit:   missing-column, projection 1: Add `n` to the select list of your query.
fixed:  select id, n from (select id, count(*) AS n from enrolment group by id) mine

-- The sort follows the column
model:  select school, max(salary) from teacher group by school order by 2
answer: select school, min(salary) from teacher group by school order by min(salary)
edit:   wrong-aggregate, aggregate 1: Change `min(salary)` to `max(salary)` in the select list, and `min(salary)` to `max(salary)` in ORDER BY.
fixed:  select school, max(salary) from teacher group by school order by max(salary)
