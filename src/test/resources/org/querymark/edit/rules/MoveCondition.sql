-- A filter after the outer join, where the model answer has a subquery
model:  select id, (select count(*) from enrolment e where e.id = s.id and grade = 'A') from student s
answer: select s.id, count(e.id) from student s left join enrolment e on e.id = s.id where grade = 'A' group by s.id
edit:   wrong-stage, selection 2: Move `grade = 'A'` to the ON clause of the outer join.
fixed:  select s.id, count(e.id) from student s left join enrolment e on e.id = s.id AND grade = 'A' group by s.id

-- Not for a filter of the kept side
model:  select s.id, e.year from student s left join enrolment e on e.id = s.id where s.credits > 20
answer: select s.id, e.year from student s left join enrolment e on e.id = s.id where s.credits > 10
edit:   wrong-constant, selection 1: Change `s.credits > 10` to `s.credits > 20`.
fixed:  select s.id, e.year from student s left join enrolment e on e.id = s.id where s.credits > 20
