-- A missing table comes with the condition that joins it
model:  select s.name from student s join enrolment e on e.id = s.id
answer: select s.name from student s
edit:   no-core, relation 4: Join `enrolment e` on `e.id = s.id`.
fixed:  select s.name from student s JOIN enrolment e ON e.id = s.id

-- Columns that a new table makes ambiguous are qualified
model:  select s.name from student s join teacher t on t.school = s.school where t.salary > 40
answer: select name from student
edit:   no-core, relation 4: Join `teacher t` on `t.school = student.school`.
edit:   no-core, selection 3: Add `t.salary > 40` to the WHERE clause.
fixed:  select student.name from student JOIN teacher t ON t.school = student.school WHERE t.salary > 40

-- A missing outer join
model:  select s.name, e.grade from student s left join enrolment e on e.id = s.id
answer: select s.name from student s
edit:   no-core, relation 5: Left join `enrolment e` on `e.id = s.id`.
edit:   no-core, projection 1: Add `e.grade` to the select list.
fixed:  select s.name, e.grade from student s LEFT JOIN enrolment e ON e.id = s.id

-- The wrong table
model:  select name from teacher where school = 'ART'
answer: select name from student where school = 'ART'
edit:   wrong-table, relation 1: Change `student` to `teacher`.
fixed:  select name from teacher where school = 'ART'

-- A missing second instance of a table
model:  select a.name from teacher a, teacher b where a.mentor = b.id and b.salary > 40
answer: select name from teacher where salary > 40
edit:   missing-table, relation 4: Join `teacher b` on `teacher.mentor = b.id`.
edit:   missing-table, selection 1: Change `salary > 40` to `b.salary > 40`.
fixed:  select teacher.name from teacher JOIN teacher b ON teacher.mentor = b.id where b.salary > 40

-- Instances are matched across aliases
model:  select a.name from teacher a, teacher b where a.mentor = b.id and b.salary > 40
answer: select a.name from teacher b, teacher a where b.mentor = a.id and a.salary > 40
edit:   wrong-result-column, projection 1: Change `a.name` to `b.name` in the select list.
fixed:  select b.name from teacher b, teacher a where b.mentor = a.id and a.salary > 40

-- A mistake in a WITH table that is read twice is charged once
model:  with t as (select id, year from enrolment where grade = 'A') select a.id from t a, t b where a.id = b.id and a.year < b.year
answer: with mine as (select id, year from enrolment where grade = 'B') select x.id from mine x join mine y on x.id = y.id where x.year < y.year
edit:   wrong-constant, selection 1: Change `grade = 'B'` to `grade = 'A'`.
fixed:  with mine as (select id, year from enrolment where grade = 'A') select x.id from mine x join mine y on x.id = y.id where x.year < y.year

-- A mistake in a view
model:  select name from (select name, credits from student where credits > 20) t
answer: create view v as select name from student where credits > 30; select name from v;
edit:   wrong-constant, selection 1: Change `credits > 30` to `credits > 20`.
fixed:  create view v as select name from student where credits > 20; select name from v;

-- The model answer's filtering subquery is not asked for
model:  select s.name from student s join (select id from enrolment where grade = 'A' and year = 2020) e on e.id = s.id
answer: select name from student natural join enrolment where year = 2021
edit:   wrong-constant, selection 1: Change `year = 2021` to `year = 2020`.
edit:   missing-condition, selection 3: Add `grade = 'A'` to the WHERE clause.
fixed:  select name from student natural join enrolment where year = 2020 AND grade = 'A'
