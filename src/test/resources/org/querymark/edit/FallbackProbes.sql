-- A value within an aggregate that the model answer replaces where it is NULL
model:  select school, avg(coalesce(credits, 0)) from student where school is not null group by school
answer: select c.code, (select avg(s.credits) from student s where s.school = c.code) from school c where c.code in (select school from student)
edit:   replace projection 1: Change `avg(s.credits)` to `avg(coalesce(s.credits, 0))` in the select list of the subquery on `student s`.
fixed:  select c.code, (select avg(coalesce(s.credits, 0)) from student s where s.school = c.code) from school c where c.code in (select school from student)

-- One row is needed even where nothing is found
model:  select count(*) from student where school = 'ART' and credits > 30
answer: select n from (select school, count(*) as n from student where credits > 30 group by school) t where school = 'ART'
edit:   replace projection 2: Put the whole SELECT into `SELECT coalesce((...), 0)`.
fixed:  SELECT coalesce((select n from (select school, count(*) as n from student where credits > 30 group by school) t where school = 'ART'), 0)
