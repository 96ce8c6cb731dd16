-- A missing ORDER BY is one edit
model:  select name, credits from student order by credits desc, name
answer: select name, credits from student
edit:   unsorted, orderBy 2: Add ORDER BY `credits DESC, name`.
fixed:  select name, credits from student ORDER BY credits DESC, name

-- The wrong direction
model:  select id from student order by id desc
answer: select id from student order by id asc
edit:   wrong-order, orderBy 1: Change `id asc` to `id DESC` in the ORDER BY clause.
fixed:  select id from student order by id DESC

-- NULL at the wrong end
model:  select credits from student order by credits desc nulls last
answer: select credits from student order by credits desc
edit:   unhandled-null, orderBy 1: Change `credits desc` to `credits DESC NULLS LAST` in the ORDER BY clause.
fixed:  select credits from student order by credits DESC NULLS LAST

-- Keys in the wrong order
model:  select name, credits from student order by credits desc, name
answer: select name, credits from student order by name, credits desc
edit:   wrong-order, orderBy 1: Sort by `credits desc, name`.
fixed:  select name, credits from student order by credits desc, name

-- A missing key
model:  select name, credits from student order by credits, name
answer: select name, credits from student order by name
edit:   wrong-order, orderBy 1: Add `credits` to the ORDER BY clause, as key number 1.
fixed:  select name, credits from student order by credits, name

-- A surplus key
model:  select name, credits from student order by name
answer: select name, credits from student order by credits, name
edit:   wrong-order, orderBy 1: Remove `credits` from the ORDER BY clause.
fixed:  select name, credits from student order by name

-- Finer sorting is not charged
model:  select name, credits from student where credits > 10 order by name
answer: select name, credits from student where credits > 20 order by name, id
edit:   wrong-constant, selection 1: Change `credits > 20` to `credits > 10`.
fixed:  select name, credits from student where credits > 10 order by name, id

-- The right order by luck is not taken for a sort
model:  select school, name, count(*) from teacher group by school, name order by school, name
answer: select school, name, count(*) from teacher where id > 1 group by school, name order by school
edit:   surplus-condition, selection 3: Remove `id > 1` from the WHERE clause.
edit:   wrong-order, orderBy 1: Add `name` to the ORDER BY clause, as key number 2.
fixed:  select school, name, count(*) from teacher group by school, name order by school, name

-- A sort key must be one of the columns that are grouped
model:  select s.id, s.name, count(*) from student s join enrolment e on e.id = s.id group by s.id, s.name order by s.id desc
answer: select e.id, s.name, count(*) from enrolment e join student s on e.id = s.id group by e.id, s.name
edit:   unsorted, orderBy 1: Add ORDER BY `e.id DESC`.
fixed:  select e.id, s.name, count(*) from enrolment e join student s on e.id = s.id group by e.id, s.name ORDER BY e.id DESC

-- An order that was not asked for goes with the table that it reads
model:  select name from student where credits > 30
answer: select name from student, course where credits > 30 order by points
edit:   surplus-table, orderBy 1: Remove `points` from the ORDER BY clause.
edit:   surplus-table, relation 1: Remove `course` from the FROM clause.
fixed:  select name from student where credits > 30
