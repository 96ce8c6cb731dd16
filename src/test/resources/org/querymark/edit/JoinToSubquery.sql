-- A join that finds some other row, where none may match
model:  select id, name from student where id not in (select id from enrolment where grade = 'F')
answer: select s.id, name from student s join enrolment e on e.id = s.id where e.grade <> 'F'
edit:   move subqueryConnective 4: Instead of joining `enrolment e`, test `NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id AND e.grade <> 'F')`.
edit:   replace selection 1: Change `e.grade <> 'F'` to `e.grade = 'F'`.
fixed:  select s.id, name from student s where NOT EXISTS (SELECT 1 FROM enrolment e WHERE e.id = s.id AND e.grade = 'F')

-- The same, where the model answer has EXCEPT
model:  select id from student except select id from enrolment where grade = 'F'
answer: select distinct s.id from student s, enrolment e where e.id = s.id and e.grade <> 'F'
edit:   replace selection 1: Change `e.grade <> 'F'` to `e.grade = 'F'`.
edit:   insert setOperator 3: Put `SELECT student.id FROM student` first, with EXCEPT after it.
fixed:  SELECT student.id FROM student EXCEPT select distinct s.id from student s, enrolment e where e.id = s.id and e.grade = 'F'
