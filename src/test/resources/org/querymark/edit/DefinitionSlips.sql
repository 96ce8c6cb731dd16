-- A mistake in a subquery that the model answer does not have
model:  select s.id, s.name, sum(coalesce(s.credits, 0)) from student s group by s.id
answer: select id, name, total from (select id, name, sum(credits) as total from student group by id, name) t
edit:   replace projection 1: Change `sum(credits)` to `sum(coalesce(credits, 0))` in the select list of the subquery on `student`.
fixed:  select id, name, total from (select id, name, sum(coalesce(credits, 0)) as total from student group by id, name) t
