-- The student's IN for the model answer's EXISTS
model:  select name from teacher t where exists (select 1 from course c where c.teacher = t.id and not exists (select 1 from enrolment e where e.course_id = c.course_id and e.grade = 'F'))
answer: select name from teacher where id in (select teacher from course where course_id not in (select course_id from enrolment where grade = 'A'))
edit:   wrong-constant, selection 1: Change `grade = 'A'` to `grade = 'F'`.
fixed:  select name from teacher where id in (select teacher from course where course_id not in (select course_id from enrolment where grade = 'F'))

-- The student's EXISTS for the model answer's IN
model:  select name from student where id not in (select id from enrolment)
answer: select name from student s where exists (select * from enrolment e where e.id = s.id)
edit:   negation, subqueryConnective 1: Change `exists (select * from enrolment e ...` to `NOT EXISTS (select * from enrolment e ...`.
fixed:  select name from student s where NOT EXISTS (select * from enrolment e where e.id = s.id)

-- BETWEEN for two bounds
model:  select id from student where credits >= 20 and credits <= 30
answer: select id from student where credits between 20 and 40
edit:   wrong-constant, selection 1: Change `credits between 20 and 40` to `credits between 20 and 30`.
fixed:  select id from student where credits between 20 and 30

-- Two bounds for BETWEEN
model:  select id from student where credits between 20 and 30
answer: select id from student where credits > 20 and credits <= 30
edit:   boundary, selection 1: Change `credits > 20` to `credits >= 20`.
fixed:  select id from student where credits >= 20 and credits <= 30

-- OR for a list
model:  select id from enrolment where year in (2020, 2021)
answer: select id from enrolment where year = 2020 or year = 2022
edit:   wrong-constant, selection 1: Change `year = 2022` to `year = 2021`.
fixed:  select id from enrolment where year = 2020 or year = 2021

-- NOT for the opposite operator
model:  select id from student where credits <= 20
answer: select id from student where not credits > 30
edit:   wrong-constant, selection 1: Change `not credits > 30` to `not credits > 20`.
fixed:  select id from student where not credits > 20

-- Another bound on whole numbers
model:  select id from enrolment group by id having count(*) > 1
answer: select id from enrolment group by id having count(*) >= 3
edit:   wrong-constant, having 1: Change `count(*) >= 3` to `count(*) >= 2`.
fixed:  select id from enrolment group by id having count(*) >= 2
