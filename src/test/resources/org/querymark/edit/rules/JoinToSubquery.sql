-- A join that finds some other row, where none may match
model:  select id, name from student where id not in (select id from enrolment where grade = 'F')
answer: select s.id, name from student s join enrolment e on e.id = s.id where e.grade <> 'F'
edit:   rows-for-groups, subqueryConnective 5: Instead of joining `enrolment e`, test `NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id AND e.grade = 'F')`.
fixed:  select s.id, name from student s where NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id AND e.grade = 'F')

-- Not for a join that DISTINCT makes right
model:  select id from student where id in (select id from enrolment)
answer: select s.id from student s join enrolment e on e.id = s.id
edit:   missing-distinct, distinct 1: Add `DISTINCT` after SELECT.
fixed:  select DISTINCT s.id from student s join enrolment e on e.id = s.id
