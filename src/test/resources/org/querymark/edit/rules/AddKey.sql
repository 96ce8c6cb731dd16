-- A window without its partition
model:  select c.course_id, (select max(o.points) from course o where o.title = c.title) from course c
answer: select course_id, max(points) over () from course
edit:   wrong-grouping, projection 1: Change `max(points) over ()` to `max(points) OVER (PARTITION BY title)` in the select list.
fixed:  select course_id, max(points) OVER (PARTITION BY title) from course

-- A running total that does not run
model:  select a.course_id, (select sum(b.points) from course b where b.course_id <= a.course_id) from course a
answer: select course_id, sum(points) over () from course
edit:   window-order, projection 1: Change `sum(points) over ()` to `sum(points) OVER (ORDER BY course_id)` in the select list.
fixed:  select course_id, sum(points) OVER (ORDER BY course_id) from course

-- A window without its partition, where the model answer groups
model:  select id, count(*) from enrolment group by id
answer: select distinct id, count(*) over () from enrolment
edit:   wrong-grouping, projection 1: Change `count(*) over ()` to `count(*) OVER (PARTITION BY id)` in the select list.
fixed:  select distinct id, count(*) OVER (PARTITION BY id) from enrolment

-- Not for groups that are right
model:  select id, count(*) from enrolment where year > 2020 group by id
answer: select id, count(*) from enrolment group by id
edit:   no-filter, selection 3: Add `year > 2020` to the WHERE clause.
fixed:  select id, count(*) from enrolment WHERE year > 2020 group by id
