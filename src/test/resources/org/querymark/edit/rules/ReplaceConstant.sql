-- A constant in a test that the model answer words otherwise
model:  select id from student where id not in (select id from enrolment where grade = 'F')
answer: select s.id from student s left join enrolment e using (id) group by s.id having count(case when grade = 'A' then 1 end) = 0
edit:   wrong-constant, having 1: Change `grade = 'A'` to `grade = 'F'`.
fixed:  select s.id from student s left join enrolment e using (id) group by s.id having count(case when grade = 'F' then 1 end) = 0

-- A misspelling of a string that the answer spells right elsewhere
model:  select id from enrolment where grade = 'A' and year in (2020, 2021) group by id
answer: select id from enrolment where grade = 'A' and year = 2020 union select id from enrolment where grade = 'a' and year = 2021
edit:   wrong-constant, selection 1: Change `grade = 'a'` to `grade = 'A'`.
fixed:  select id from enrolment where grade = 'A' and year = 2020 union select id from enrolment where grade = 'A' and year = 2021

-- ELSE 0 for ELSE NULL
model:  select school, (select count(*) from student o where o.school = s.school and credits > 20) from student s where school is not null group by school
answer: select school, count(case when credits > 20 then 1 else 0 end) from student where school is not null group by school
edit:   wrong-constant, projection 1: Change `0` to `NULL` in the select list.
fixed:  select school, count(case when credits > 20 then 1 else NULL end) from student where school is not null group by school

-- A bound that is wrong in both its operator and its constant
model:  select course_id from course where teacher in (select id from teacher where salary >= 50)
answer: select c.course_id from teacher t join course c on c.teacher = t.id where salary > 39.5
edit:   boundary, selection 2: Change `salary > 39.5` to `salary >= 50`.
fixed:  select c.course_id from teacher t join course c on c.teacher = t.id where salary >= 50

-- Not to make a surplus condition always hold
model:  select title from course
answer: select title from course where points > 3
edit:   surplus-condition, selection 1.5: Remove `points > 3` from the WHERE clause.
fixed:  select title from course
