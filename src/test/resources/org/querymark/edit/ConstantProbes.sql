-- A constant in a test that the model answer words otherwise
model:  select id from student where id not in (select id from enrolment where grade = 'F')
answer: select s.id from student s left join enrolment e using (id) group by s.id having count(case when grade = 'A' then 1 end) = 0
edit:   replace having 1: Change `grade = 'A'` to `grade = 'F'`.
fixed:  select s.id from student s left join enrolment e using (id) group by s.id having count(case when grade = 'F' then 1 end) = 0

-- A misspelling of a string that the answer spells right elsewhere
model:  select id from enrolment where grade = 'A' and year in (2020, 2021) group by id
answer: select id from enrolment where grade = 'A' and year = 2020 union select id from enrolment where grade = 'a' and year = 2021
edit:   replace selection 1: Change `grade = 'a'` to `grade = 'A'`.
fixed:  select id from enrolment where grade = 'A' and year = 2020 union select id from enrolment where grade = 'A' and year = 2021
