-- The test for a missing partner, turned round
model:  select id from student s where not exists (select * from enrolment e where e.id = s.id)
answer: select s.id from student s left join enrolment e on e.id = s.id where e.id is not null
edit:   negation, selection 1: Change `e.id is not null` to `e.id IS NULL`.
fixed:  select s.id from student s left join enrolment e on e.id = s.id where e.id IS NULL

-- An inequality within a count that the model answer does without
model:  select id from student where id not in (select id from enrolment where grade = 'F')
answer: select s.id from student s left join enrolment e using (id) group by s.id having count(case when grade <> 'F' then 1 end) = 0
edit:   negation, having 1: Change `grade <> 'F'` to `grade = 'F'`.
fixed:  select s.id from student s left join enrolment e using (id) group by s.id having count(case when grade = 'F' then 1 end) = 0

-- A strict bound, where the model answer takes the maximum
model:  select course_id from course where points = (select max(points) from course)
answer: select course_id from course where points > all (select points from course)
edit:   boundary, subqueryConnective 1: Change `points > all (select points from course)` to `points >= ALL (select points from course)`.
fixed:  select course_id from course where points >= ALL (select points from course)

-- A needless test that is only misspelt
model:  select school, avg(credits) from student group by school having count(credits) > 1
answer: select school, avg(credits) from student where credits <> null group by school having count(credits) > 1
edit:   null-comparison, selection 1: Change `credits <> null` to `credits IS NOT NULL`.
fixed:  select school, avg(credits) from student where credits IS NOT NULL group by school having count(credits) > 1

-- A subquery with several rows
model:  select name from student join course on course.course_id = student.id where points = (select max(points) from course)
answer: select name from student where id = (select course_id from course where points >= all (select points from course))
edit:   ties, subqueryConnective 1: Change `id = (select course_id from course where ...` to `id IN (select course_id from course where ...`.
fixed:  select name from student where id IN (select course_id from course where points >= all (select points from course))

-- A lookup by name can give several rows
model:  select c.title from course c join teacher t on t.id = c.teacher where t.name = 'Bo'
answer: select title from course where teacher = (select id from teacher where name = 'Bo')
edit:   namesakes, subqueryConnective 1: Change `teacher = (select id from teacher where name = 'Bo')` to `teacher IN (select id from teacher where name = 'Bo')`.
fixed:  select title from course where teacher IN (select id from teacher where name = 'Bo')

-- Not to make a surplus condition idle
model:  select title from course where points > 3
answer: select title from course where points > 3 and course_id > 1
edit:   surplus-condition, selection 3: Remove `course_id > 1` from the WHERE clause.
fixed:  select title from course where points > 3

-- An end that BETWEEN must not take
model:  select id from enrolment where id >= 0 and id < course_id
answer: select id from enrolment where id between 0 and course_id
edit:   boundary, selection 1: Change `id between 0 and course_id` to `id >= 0 AND id < course_id`.
fixed:  select id from enrolment where id >= 0 AND id < course_id
