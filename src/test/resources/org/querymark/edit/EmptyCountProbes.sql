-- A count for every row, where rows without any are not wanted
model:  select s.id, s.name, count(*) from student s join enrolment e on e.id = s.id group by s.id, s.name
answer: select s.id, s.name, (select count(*) from enrolment e where e.id = s.id) from student s
edit:   insert selection 3: Add `(SELECT count(*) FROM enrolment e WHERE e.id = s.id) > 0` to the WHERE clause of your query.
fixed:  select s.id, s.name, (select count(*) from enrolment e where e.id = s.id) from student s WHERE (SELECT count(*) FROM enrolment e WHERE e.id = s.id) > 0
