-- UNION ALL for UNION
model:  select name from student union select name from teacher
answer: select name from teacher union all select name from student
edit:   missing-distinct, setOperator 1: Change `UNION ALL` to `UNION`.
fixed:  select name from teacher UNION select name from student

-- The wrong operator
model:  select name from student intersect select name from teacher
answer: select name from student union select name from teacher
edit:   wrong-set-operation, setOperator 1: Change `UNION` to `INTERSECT`.
fixed:  select name from student INTERSECT select name from teacher

-- EXCEPT the wrong way round
model:  select name from student except select name from teacher
answer: select name from teacher except select name from student
edit:   wrong-set-operation, setOperator 1: Put `select name from student` first.
fixed:  select name from student except select name from teacher

-- A missing branch
model:  select name from student union all select name from teacher order by name
answer: select name from student order by name
edit:   missing-step, setOperator 3: Add UNION ALL `SELECT teacher.name FROM teacher`.
fixed:  select name from student UNION ALL SELECT teacher.name FROM teacher ORDER BY 1

-- A surplus branch
model:  select name from student
answer: select name from student union all select name from teacher
edit:   wrong-set-operation, setOperator 1.5: Remove `select name from teacher` from the set operation of your query.
fixed:  select name from student

-- A column that all branches lack
model:  select id, name from student union select id, name from teacher
answer: select name from student union select name from teacher
edit:   missing-column, projection 2: Add `id` to the select list of branch 1 of your query, and make the other branches fit.
fixed:  select id, name from student union select id, name from teacher

-- Columns that do not line up
model:  select name, school from student union select name, school from teacher
answer: select name, school from student union select school, name from teacher
edit:   column-order, projection 1: Order the columns as `name, school` in branch 2 of your query.
fixed:  select name, school from student union select name, school from teacher

-- A mistake within a branch
model:  select id from student except select id from enrolment where grade = 'F'
answer: select id from student except (select id from enrolment where grade = 'A')
edit:   wrong-constant, selection 1: Change `grade = 'A'` to `grade = 'F'`.
fixed:  select id from student except (select id from enrolment where grade = 'F')

-- A last step with another operator
model:  select id from student where credits > 20 union select id from enrolment except select id from teacher
answer: select id from student where credits > 20 union select id from enrolment
edit:   missing-step, setOperator 3: Add EXCEPT `SELECT teacher.id FROM teacher`.
fixed:  (select id from student where credits > 20 union select id from enrolment) EXCEPT SELECT teacher.id FROM teacher
