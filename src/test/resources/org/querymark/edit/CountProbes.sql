-- The padded row of an outer join is counted
model:  select s.id from student s where not exists (select * from enrolment e where e.id = s.id)
answer: select s.id from student s left join enrolment e on e.id = s.id group by s.id having count(*) = 0
edit:   replace aggregate 1: Change `count(*)` to `count(e.id)` in the HAVING clause.
fixed:  select s.id from student s left join enrolment e on e.id = s.id group by s.id having count(e.id) = 0

-- Rows are counted where years are meant
model:  select id from enrolment where year = 2020 intersect select id from enrolment where year = 2021
answer: select id from enrolment where year in (2020, 2021) group by id having count(*) = 2
edit:   replace aggregate 2: Change `count(*)` to `count(DISTINCT year)` in the HAVING clause.
fixed:  select id from enrolment where year in (2020, 2021) group by id having count(DISTINCT year) = 2
