-- A count where the model answer sums, in a subquery that it does not have
model:  select t.id, sum(c.points) from teacher t join course c on c.teacher = t.id group by t.id
answer: select id, (select count(points) from course where teacher = t.id) from teacher t where id in (select teacher from course)
edit:   wrong-aggregate, aggregate 1: Change `count(points)` to `sum(points)` in the select list of the subquery on `course`.
fixed:  select id, (select sum(points) from course where teacher = t.id) from teacher t where id in (select teacher from course)

-- The padded row of an outer join is counted
model:  select s.id from student s where not exists (select * from enrolment e where e.id = s.id)
answer: select s.id from student s left join enrolment e on e.id = s.id group by s.id having count(*) = 0
edit:   wrong-count, aggregate 1: Change `count(*)` to `count(e.id)` in the HAVING clause.
fixed:  select s.id from student s left join enrolment e on e.id = s.id group by s.id having count(e.id) = 0

-- Rows are counted where years are meant
model:  select id from enrolment where year = 2020 intersect select id from enrolment where year = 2021
answer: select id from enrolment where year in (2020, 2021) group by id having count(*) = 2
edit:   missing-distinct, aggregate 2: Change `count(*)` to `count(DISTINCT year)` in the HAVING clause.
fixed:  select id from enrolment where year in (2020, 2021) group by id having count(DISTINCT year) = 2

-- Not for a count that is right
model:  select id from enrolment where year > 2020 group by id having count(*) > 1
answer: select id from enrolment group by id having count(year) > 1
edit:   missing-condition, selection 3: Add `year > 2020` to the WHERE clause.
fixed:  select id from enrolment WHERE year > 2020 group by id having count(year) > 1
