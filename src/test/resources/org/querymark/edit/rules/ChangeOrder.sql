-- Ranked from the wrong end
model:  select c.course_id from course c where c.points = (select max(o.points) from course o where o.title = c.title)
answer: select course_id from (select course_id, rank() over (partition by title order by points) as n from course) as r where n = 1
edit:   wrong-end, projection 1: Change `points` to `points DESC` in the select list of the subquery on `course`.
fixed:  select course_id from (select course_id, rank() over (partition by title order by points DESC) as n from course) as r where n = 1

-- LIMIT hides ties
model:  select id from enrolment group by id having count(*) = (select max(n) from (select count(*) as n from enrolment group by id) t)
answer: select id from enrolment group by id order by count(*) desc limit 1
edit:   unhandled-ties, limit 1: Change `limit 1` to `FETCH FIRST 1 ROWS WITH TIES`.
fixed:  select id from enrolment group by id order by count(*) desc FETCH FIRST 1 ROWS WITH TIES

-- Not for an order that nobody asked for
model:  select name from student where credits > 20
answer: select name from student where credits > 30 order by name desc
edit:   wrong-constant, selection 1: Change `credits > 30` to `credits > 20`.
fixed:  select name from student where credits > 20 order by name desc
