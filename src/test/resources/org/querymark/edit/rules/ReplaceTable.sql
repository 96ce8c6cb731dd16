-- The wrong table under NOT EXISTS
model:  select code from school except select school from teacher
answer: select code from school c where not exists (select 1 from student x where x.school = c.code)
edit:   wrong-table, relation 1: Change `student x` to `teacher x`.
fixed:  select code from school c where not exists (select 1 from teacher x where x.school = c.code)

-- The wrong table in a count
model:  select c.code, count(t.id) from school c left join teacher t on t.school = c.code group by c.code
answer: select code, (select count(*) from student x where x.school = c.code) from school c
edit:   wrong-table, relation 1: Change `student x` to `teacher x`.
fixed:  select code, (select count(*) from teacher x where x.school = c.code) from school c

-- Not to make a surplus table harmless
model:  select id, name, credits from student
answer: select s.id, s.name, s.credits from student s join enrolment e on e.id = s.id
edit:   surplus-table, relation 2.67: Remove `enrolment e` from the FROM clause, with the conditions that join it.
fixed:  select s.id, s.name, s.credits from student s
