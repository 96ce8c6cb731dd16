-- A missing COALESCE
model:  select id, coalesce(credits, 0) from student
answer: select id, credits from student
edit:   unhandled-null, projection 1: Change `credits` to `coalesce(credits, 0)` in the select list.
fixed:  select id, coalesce(credits, 0) from student

-- A missing aggregate
model:  select max(credits) from student
answer: select credits from student
edit:   no-core, aggregate 1: Change `credits` to `max(credits)` in the select list.
fixed:  select max(credits) from student

-- A surplus function and its constant are one edit
model:  select id from student where name = 'Bo'
answer: select id from student where length(name) = 3
edit:   wrong-condition, selection 2: Change `length(name) = 3` to `name = 'Bo'`.
fixed:  select id from student where name = 'Bo'

-- A surplus NOT
model:  select id from student where credits > 20
answer: select id from student where not (credits > 20)
edit:   negation, selection 1: Change `not (credits > 20)` to `credits > 20`.
fixed:  select id from student where credits > 20

-- Two wrappers are one edit
model:  select lpad(cast(id as text), 3, '0') from student
answer: select id from student
edit:   wrong-function, projection 2: Change `id` to `lpad(CAST(id AS text), 3, '0')` in the select list.
fixed:  select lpad(CAST(id AS text), 3, '0') from student

-- A sort key changes with its result column, and the hint says so
model:  select id, coalesce(school, 'none') as place from student order by place, id
answer: select id, school as place from student order by school, id
edit:   unhandled-null, projection 1: Change `school` to `coalesce(school, 'none')` in the select list, and `school` to `place` in ORDER BY.
fixed:  select id, coalesce(school, 'none') as place from student order by place, id

-- A formula around a subquery
model:  select id from student where id = 2 + (select min(id) from student)
answer: select id from student where id = (select min(id) from student)
edit:   wrong-formula, selection 2: Change `(select min(id) from student)` to `2 + (select min(id) from student)` in the WHERE clause of your query.
fixed:  select id from student where id = 2 + (select min(id) from student)
