-- LIMIT hides ties
model:  select id from enrolment group by id having count(*) = (select max(n) from (select count(*) as n from enrolment group by id) t)
answer: select id from enrolment group by id order by count(*) desc limit 1
edit:   replace limit 1: Change `limit 1` to `FETCH FIRST 1 ROWS WITH TIES`.
fixed:  select id from enrolment group by id order by count(*) desc FETCH FIRST 1 ROWS WITH TIES

-- A subquery with several rows
model:  select name from student join course on course.course_id = student.id where points = (select max(points) from course)
answer: select name from student where id = (select course_id from course where points >= all (select points from course))
edit:   replace subqueryConnective 1: Change `id = (select course_id from course where ...` to `id IN (select course_id from course where ...`.
fixed:  select name from student where id IN (select course_id from course where points >= all (select points from course))

-- A LIMIT outside the subquery that sorts
model:  select title from course where points = (select max(points) from course)
answer: select title from (select * from course order by points desc) t limit 1
edit:   remove limit 2: Instead of `limit 1`, end the subquery that sorts with `FETCH FIRST 1 ROWS WITH TIES`.
fixed:  select title from (select * from course order by points desc FETCH FIRST 1 ROWS WITH TIES) t
