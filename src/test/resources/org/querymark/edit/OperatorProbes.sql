-- A strict bound, where the model answer takes the maximum
model:  select course_id from course where points = (select max(points) from course)
answer: select course_id from course where points > all (select points from course)
edit:   replace subqueryConnective 1: Change `points > all (select points from course)` to `points >= ALL (select points from course)`.
fixed:  select course_id from course where points >= ALL (select points from course)
