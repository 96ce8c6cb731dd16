-- A count where the model answer sums, in a subquery that it does not have
model:  select t.id, sum(c.points) from teacher t join course c on c.teacher = t.id group by t.id
answer: select id, (select count(points) from course where teacher = t.id) from teacher t where id in (select teacher from course)
edit:   replace aggregate 1: Change `count(points)` to `sum(points)` in the select list of the subquery on `course`.
fixed:  select id, (select sum(points) from course where teacher = t.id) from teacher t where id in (select teacher from course)
