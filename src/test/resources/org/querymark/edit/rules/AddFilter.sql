-- NULL among the rows of NOT IN
model:  select code from school c where not exists (select 1 from student s where s.school = c.code)
answer: select code from school where code not in (select school from student)
edit:   unhandled-null, selection 1: Add `school IS NOT NULL` to the WHERE clause of the subquery on `student`.
fixed:  select code from school where code not in (select school from student WHERE school IS NOT NULL)

-- Ties are cut off, and NULL comes first
model:  select t.id from teacher t where t.salary = (select max(o.salary) from teacher o where o.school = t.school)
answer: select id from (select id, row_number() over (partition by school order by salary desc) as n from teacher) as r where n = 1
edit:   unhandled-null, selection 1: Add `salary IS NOT NULL` to the WHERE clause of the subquery on `teacher`.
edit:   unhandled-ties, projection 1: Change `row_number() over (partition by school order by salary desc)` to `rank() OVER (PARTITION BY school ORDER BY salary DESC)` in the select list of the subquery on `teacher`.
fixed:  select id from (select id, rank() OVER (PARTITION BY school ORDER BY salary DESC) as n from teacher WHERE salary IS NOT NULL) as r where n = 1

-- A rank that nothing reads
model:  select c.course_id from course c where c.points = (select max(o.points) from course o where o.title = c.title)
answer: select course_id from (select course_id, rank() over (partition by title order by points desc) as n from course) as r
edit:   no-filter, selection 3: Add `n = 1` to the WHERE clause of your query.
fixed:  select course_id from (select course_id, rank() over (partition by title order by points desc) as n from course) as r WHERE n = 1

-- Not where a bound is only too low
model:  select id from enrolment group by id having count(*) > 2
answer: select id from (select id, count(*) as n from enrolment group by id) t where n > 1
edit:   wrong-constant, having 1: Change `n > 1` to `n > 2`.
fixed:  select id from (select id, count(*) as n from enrolment group by id) t where n > 2
