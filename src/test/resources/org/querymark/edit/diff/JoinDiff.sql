-- Inner for outer
model:  select s.id, count(e.id) from student s left join enrolment e on s.id = e.id group by s.id
answer: select s.id, count(e.id) from student s inner join enrolment e on s.id = e.id group by s.id
edit:   missing-outer-join, join 1: Change `JOIN` to `LEFT JOIN`.
fixed:  select s.id, count(e.id) from student s LEFT JOIN enrolment e on s.id = e.id group by s.id

-- Outer for inner
model:  select name, year from student join enrolment using (id)
answer: select name, year from student left outer join enrolment using (id)
edit:   surplus-outer-join, join 1: Change `LEFT JOIN` to `JOIN`.
fixed:  select name, year from student JOIN enrolment using (id)

-- The wrong side
model:  select name, year from student left join enrolment using (id)
answer: select name, year from enrolment natural join student
edit:   missing-outer-join, join 1: Change `JOIN` to `RIGHT JOIN`.
fixed:  select name, year from enrolment NATURAL RIGHT JOIN student

-- Commas for an outer join
model:  select s.name, e.year from student s left join enrolment e on s.id = e.id where s.credits > 10
answer: select s.name, e.year from student s, enrolment e where s.id = e.id and s.credits > 10
edit:   missing-outer-join, join 1: Join the tables as `student s LEFT JOIN enrolment e ON s.id = e.id`.
fixed:  select s.name, e.year from student s LEFT JOIN enrolment e ON s.id = e.id where s.credits > 10

-- The conditions for a match go along
model:  select s.name, e.year from student s left join enrolment e on s.id = e.id and e.grade = 'A'
answer: select s.name, e.year from student s join enrolment e on s.id = e.id where e.grade = 'A'
edit:   missing-outer-join, join 1: Change `JOIN` to `LEFT JOIN`, with only the conditions for a match in its ON clause.
fixed:  select s.name, e.year from student s LEFT JOIN enrolment e on s.id = e.id AND e.grade = 'A'
