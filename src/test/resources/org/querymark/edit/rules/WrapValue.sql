-- A value within an aggregate that the model answer replaces where it is NULL
model:  select school, avg(coalesce(credits, 0)) from student where school is not null group by school
answer: select c.code, (select avg(s.credits) from student s where s.school = c.code) from school c where c.code in (select school from student)
edit:   unhandled-null, projection 1: Change `avg(s.credits)` to `avg(coalesce(s.credits, 0))` in the select list of the subquery on `student s`.
fixed:  select c.code, (select avg(coalesce(s.credits, 0)) from student s where s.school = c.code) from school c where c.code in (select school from student)

-- An average by hand
model:  select school, avg(credits) from student where credits is not null group by school
answer: select school, sum(credits) / count(*) from student where credits is not null group by school
edit:   integer-division, projection 1: Change `sum(credits)` to `CAST(sum(credits) AS numeric)` in the select list.
fixed:  select school, CAST(sum(credits) AS numeric) / count(*) from student where credits is not null group by school

-- A sum that can be NULL
model:  select t.id, sum(coalesce(c.points, 0)) from teacher t left join course c on c.teacher = t.id group by t.id
answer: select id, (select sum(points) from course where teacher = t.id) from teacher t
edit:   unhandled-null, projection 1: Change `(select sum(points) from course where teacher = t.id)` to `coalesce((select sum(points) from course where teacher = t.id), 0)` in the select list of your query.
fixed:  select id, coalesce((select sum(points) from course where teacher = t.id), 0) from teacher t

-- Not for a wrong column
model:  select id, coalesce(credits, 0) from student
answer: select id, coalesce(id, 0) from student
edit:   wrong-column, projection 1: Change `coalesce(id, 0)` to `coalesce(credits, 0)` in the select list.
fixed:  select id, coalesce(credits, 0) from student
