-- EXCEPT the wrong way round
model:  select s.id from student s where not exists (select * from course c where not exists (select * from enrolment e where e.id = s.id and e.course_id = c.course_id))
answer: select id from student s where not exists (select course_id from enrolment where id = s.id except select course_id from course)
edit:   wrong-set-operation, setOperator 1: Put `select course_id from course` first.
fixed:  select id from student s where not exists (select course_id from course except select course_id from enrolment where id = s.id)

-- UNION for INTERSECT
model:  select distinct a.id from enrolment a join enrolment b on a.id = b.id where a.year = 2020 and b.year = 2021
answer: select id from enrolment where year = 2020 union select id from enrolment where year = 2021
edit:   wrong-set-operation, setOperator 1: Change `UNION` to `INTERSECT`.
fixed:  select id from enrolment where year = 2020 INTERSECT select id from enrolment where year = 2021

-- UNION for EXCEPT
model:  select s.id from student s left join enrolment e on e.id = s.id where e.id is null
answer: select id from student union select id from enrolment
edit:   wrong-set-operation, setOperator 1: Change `UNION` to `EXCEPT`.
fixed:  select id from student EXCEPT select id from enrolment

-- Not for a mistake within a branch
model:  select id from student where id not in (select id from enrolment where year = 2020)
answer: select id from student except select id from enrolment where year = 2021
edit:   wrong-constant, selection 1: Change `year = 2021` to `year = 2020`.
fixed:  select id from student except select id from enrolment where year = 2020
