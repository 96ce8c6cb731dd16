-- A surplus table goes with its join
model:  select name from student
answer: select s.name from student s join enrolment e on e.id = s.id
edit:   surplus-table, relation 1.6: Remove `enrolment e` from the FROM clause, with the conditions that join it.
fixed:  select s.name from student s

-- What was read from it is read from the table that it was joined to
model:  select id, school from student
answer: select s.id, c.code from student s, school c where s.school = c.code
edit:   surplus-table, relation 2.1: Remove `school c` from the FROM clause, with the conditions that join it.
fixed:  select s.id, s.school from student s

-- What depends on it goes first
model:  select name from student
answer: select name from student natural join enrolment where year = 2020
edit:   surplus-condition, selection 0.86: Remove `year = 2020` from the WHERE clause.
edit:   surplus-condition, relation 0.85: Remove `enrolment` from the FROM clause, with the conditions that join it.
fixed:  select name from student

-- A harmless join is not charged
model:  select name from teacher where salary > 40
answer: select t.name from teacher t join school c on c.code = t.school where salary > 50
edit:   wrong-constant, selection 1: Change `salary > 50` to `salary > 40`.
fixed:  select t.name from teacher t join school c on c.code = t.school where salary > 40
