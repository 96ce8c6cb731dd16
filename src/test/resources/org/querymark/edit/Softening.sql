-- A needless test that is only misspelt
model:  select school, avg(credits) from student group by school having count(credits) > 1
answer: select school, avg(credits) from student where credits <> null group by school having count(credits) > 1
edit:   replace selection 1: Change `credits <> null` to `credits IS NOT NULL`.
fixed:  select school, avg(credits) from student where credits IS NOT NULL group by school having count(credits) > 1
