-- An average by hand
model:  select school, avg(credits) from student where credits is not null group by school
answer: select school, sum(credits) / count(*) from student where credits is not null group by school
edit:   replace projection 1: Change `sum(credits)` to `CAST(sum(credits) AS numeric)` in the select list.
fixed:  select school, CAST(sum(credits) AS numeric) / count(*) from student where credits is not null group by school
