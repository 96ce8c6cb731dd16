-- Rows that are told apart by a name, and not by their key
model:  select count(distinct s.id) from student s join enrolment e on e.id = s.id where e.year = 2021
answer: select count(*) from (select distinct name from student s, enrolment e where s.id = e.id and year = 2021) t
edit:   wrong-result-column, projection 1: Change `name` to `s.id` in the select list of the subquery on `student s`.
fixed:  select count(*) from (select distinct s.id from student s, enrolment e where s.id = e.id and year = 2021) t

-- A column compared with itself
model:  select e.id, c.title from enrolment e join course c on c.course_id = e.course_id
answer: select id, (select title from course where course_id = course_id) from enrolment
edit:   uncorrelated-subquery, selection 1: Change `course_id = course_id` to `enrolment.course_id = course_id`.
fixed:  select id, (select title from course where enrolment.course_id = course_id) from enrolment

-- The same wrong column in the select list and the keys
model:  select distinct a.id from enrolment a join enrolment b on a.id = b.id and (a.year <> b.year or a.course_id <> b.course_id)
answer: select course_id from enrolment group by course_id having count(*) > 1
edit:   wrong-grouping, groupBy 1: Change `course_id` to `id` in the GROUP BY clause.
edit:   wrong-grouping, projection 1: Change `course_id` to `id` in the select list.
fixed:  select id from enrolment group by id having count(*) > 1

-- Not to make a surplus link a comparison of a column with itself
model:  select s.id, t.id from student s, teacher t
answer: select s.id, t.id from student s, teacher t where s.name = t.name
edit:   surplus-condition, join 2.67: Remove `s.name = t.name` from the WHERE clause.
fixed:  select s.id, t.id from student s, teacher t
