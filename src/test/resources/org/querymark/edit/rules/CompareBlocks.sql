-- A group that is made too late
model:  select s.id from student s where s.id in (select id from enrolment where grade = 'A' group by id having count(*) > 1)
answer: select id from (select id, count(*) as n from enrolment where year = 2020 group by id) t where n > 1
edit:   missing-condition, selection 3: Change `year = 2020` to `grade = 'A'`.
fixed:  select id from (select id, count(*) as n from enrolment where grade = 'A' group by id) t where n > 1

-- Not for one slip
model:  select s.id from student s where s.id in (select id from enrolment where year = 2021 group by id having count(*) > 1)
answer: select id from (select id, count(*) as n from enrolment where year = 2020 group by id) t where n > 1
edit:   wrong-constant, selection 1: Change `year = 2020` to `year = 2021`.
fixed:  select id from (select id, count(*) as n from enrolment where year = 2021 group by id) t where n > 1
