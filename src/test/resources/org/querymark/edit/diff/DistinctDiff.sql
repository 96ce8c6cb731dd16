-- A missing DISTINCT
model:  select distinct name from student
answer: select name from student
edit:   missing-distinct, distinct 1: Add `DISTINCT` after SELECT.
fixed:  select DISTINCT name from student

-- A surplus DISTINCT
model:  select name from student
answer: SELECT DISTINCT name FROM student
edit:   surplus-distinct, distinct 1: Remove `DISTINCT`.
fixed:  SELECT name FROM student

-- A missing DISTINCT ON
model:  select distinct on (school) school, id from student order by school, id
answer: select school, id from student order by school, id
edit:   wrong-grouping, distinct 1: Select DISTINCT ON `school`.
fixed:  select DISTINCT ON (school) school, id from student order by school, id

-- An order that DISTINCT cannot keep goes too
model:  select distinct name from student
answer: select name from student order by id
edit:   missing-distinct, distinct 1: Add `DISTINCT` after SELECT.
edit:   wrong-order, orderBy 1: Remove `id` from the ORDER BY clause.
fixed:  select DISTINCT name from student
