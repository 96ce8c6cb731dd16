-- A missing value
model:  select id from enrolment where year in (2020, 2021, 2022)
answer: select id from enrolment where year in (2021, 2020)
edit:   wrong-constant, selection 1: Change `year in (2021, 2020)` to `year IN (2021, 2020, 2022)`.
fixed:  select id from enrolment where year IN (2021, 2020, 2022)

-- A surplus alternative
model:  select name from student where credits = 10 or school = 'ART'
answer: select name from student where school = 'ART' or name = 'Bo' or credits = 10
edit:   surplus-condition, selection 3: Remove `name = 'Bo'` from the WHERE clause.
fixed:  select name from student where school = 'ART' OR credits = 10

-- A missing alternative
model:  select name from student where credits = 10 or school = 'ART'
answer: select name from student where credits = 10
edit:   missing-condition, selection 3: Change `credits = 10` to `credits = 10 OR school = 'ART'`.
fixed:  select name from student where credits = 10 OR school = 'ART'

-- Terms in another order
model:  select 2 * id + 3 * credits + 1 from student
answer: select 1 + credits * 4 + id * 2 from student
edit:   wrong-constant, projection 1: Change `1 + credits * 4` to `1 + credits * 3` in the select list.
fixed:  select 1 + credits * 3 + id * 2 from student

-- What is right of an OR keeps its marks
model:  select name from student where school = 'LAW' or school = 'ART' and credits > 20
answer: select name from student where school = 'LAW' or school = 'ART'
edit:   missing-condition, selection 3: Change `school = 'ART'` to `school = 'ART' AND credits > 20`.
fixed:  select name from student where school = 'LAW' or (school = 'ART' AND credits > 20)
