-- A missing condition
model:  select name from student where credits > 20 and school = 'ART'
answer: select name from student where credits > 20;
edit:   missing-condition, selection 3: Add `school = 'ART'` to the WHERE clause.
fixed:  select name from student where credits > 20 AND school = 'ART';

-- A missing WHERE
model:  select distinct id, name from student join enrolment using (id) where year = 2020
answer: select distinct id, name from student join enrolment using (id)
edit:   no-filter, selection 3: Add `year = 2020` to the WHERE clause.
fixed:  select distinct id, name from student join enrolment using (id) WHERE year = 2020

-- A surplus condition
model:  select name from student where credits > 20
answer: select name from student where name <> 'Bo' and credits > 20
edit:   surplus-condition, selection 3: Remove `name <> 'Bo'` from the WHERE clause.
fixed:  select name from student where credits > 20

-- A wholly wrong condition costs what a missing one does
model:  select name from student where credits > 20
answer: select name from student where school = 'ART'
edit:   no-core, selection 3: Change `school = 'ART'` to `credits > 20`.
fixed:  select name from student where credits > 20

-- A missing join condition
model:  select name, title from teacher t join course c on c.teacher = t.id
answer: select name, title from teacher, course
edit:   no-core, join 3: Add `teacher = id` to the WHERE clause.
fixed:  select name, title from teacher, course WHERE teacher = id

-- One fix mends two differences
model:  select t.name from teacher t join course c on t.id = c.teacher where t.id > 1
answer: select t.name from teacher t join course c on t.id = c.course_id where c.teacher > 1
edit:   wrong-join-condition, join 1: Change `t.id = c.course_id` to `t.id = c.teacher`.
fixed:  select t.name from teacher t join course c on t.id = c.teacher where c.teacher > 1

-- A filter after an outer join
model:  select s.name, e.year from student s left join enrolment e on s.id = e.id and e.grade = 'A'
answer: select s.name, e.year from student s left join enrolment e on s.id = e.id where e.grade = 'A'
edit:   wrong-stage, selection 2: Move `e.grade = 'A'` to the ON clause of the outer join.
fixed:  select s.name, e.year from student s left join enrolment e on s.id = e.id AND e.grade = 'A'

-- WHERE for HAVING
model:  select school from student group by school having min(credits) > 20
answer: select school from student where credits > 20 group by school
edit:   missing-aggregate, having 3: Move `credits > 20` to the HAVING clause, and write it as `min(credits) > 20`.
fixed:  select school from student group by school HAVING min(credits) > 20

-- A missing HAVING
model:  select id from enrolment group by id having count(*) > 1
answer: select id from enrolment group by id
edit:   no-filter, having 3: Add `count(*) > 1` to the HAVING clause.
fixed:  select id from enrolment group by id HAVING count(*) > 1

-- An OR is kept together
model:  select name from student where (credits = 10 or credits = 30) and school = 'ART'
answer: select name from student where credits = 10 or credits = 30
edit:   missing-condition, selection 3: Add `school = 'ART'` to the WHERE clause.
fixed:  select name from student where (credits = 10 or credits = 30) AND school = 'ART'

-- A missing subquery
model:  select name from student where id not in (select id from enrolment)
answer: select name from student
edit:   no-core, selection 4: Add `student.id NOT IN (SELECT enrolment.id FROM enrolment)` to the WHERE clause.
fixed:  select name from student WHERE student.id NOT IN (SELECT enrolment.id FROM enrolment)

-- USING gains a column
model:  select a.grade from enrolment a join enrolment b on a.id = b.id and a.year = b.year
answer: select a.grade from enrolment a join enrolment b using (id)
edit:   missing-join-condition, join 3: Add `a.year = b.year` to the ON clause.
fixed:  select a.grade from enrolment a JOIN enrolment b USING (id, year)

-- A correlation that needs another alias
model:  select id from teacher t where salary > (select avg(salary) from teacher u where u.school = t.school)
answer: select id from teacher where salary > (select avg(salary) from teacher)
edit:   uncorrelated-subquery, join 3: Add `teacher2.school = teacher.school` to the WHERE clause of the subquery on `teacher`, and give the second `teacher` the alias `teacher2`.
fixed:  select id from teacher where salary > (select avg(salary) from teacher teacher2 WHERE teacher2.school = teacher.school)
