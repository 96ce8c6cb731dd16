-- Ties are cut off, and NULL comes first
model:  select t.id from teacher t where t.salary = (select max(o.salary) from teacher o where o.school = t.school)
answer: select id from (select id, row_number() over (partition by school order by salary desc) as n from teacher) as r where n = 1
edit:   insert selection 1: Add `salary IS NOT NULL` to the WHERE clause of the subquery on `teacher`.
edit:   replace projection 1: Change `row_number() over (partition by school order by salary desc)` to `rank() OVER (PARTITION BY school ORDER BY salary DESC)` in the select list of the subquery on `teacher`.
fixed:  select id from (select id, rank() OVER (PARTITION BY school ORDER BY salary DESC) as n from teacher WHERE salary IS NOT NULL) as r where n = 1

-- Ranked from the wrong end
model:  select c.course_id from course c where c.points = (select max(o.points) from course o where o.title = c.title)
answer: select course_id from (select course_id, rank() over (partition by title order by points) as n from course) as r where n = 1
edit:   replace projection 1: Change `points` to `points DESC` in the select list of the subquery on `course`.
fixed:  select course_id from (select course_id, rank() over (partition by title order by points DESC) as n from course) as r where n = 1
