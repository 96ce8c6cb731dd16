-- OR between two subqueries
model:  select id from enrolment where year = 2020 except select id from enrolment where year = 2021
answer: select id from student where id in (select id from enrolment where year = 2020) or id not in (select id from enrolment where year = 2021)
edit:   and-or, subqueryConnective 1: Change `id in (select id from enrolment where year = 2020) or id not in (select id ...` to `id in (select id from enrolment where year = 2020) AND id not in (select id ...`.
fixed:  select id from student where id in (select id from enrolment where year = 2020) AND id not in (select id from enrolment where year = 2021)

-- Brackets that are missing in another shape
model:  select id from enrolment where grade = 'A' and year = 2020 union select id from enrolment where grade = 'A' and year = 2021
answer: select distinct id from enrolment where grade = 'A' and year = 2020 or year = 2021
edit:   and-or, selection 1: Change `grade = 'A' and year = 2020 or year = 2021` to `grade = 'A' AND (year = 2020 OR year = 2021)`.
fixed:  select distinct id from enrolment where grade = 'A' AND (year = 2020 OR year = 2021)

-- Not for a wrong constant in an OR
model:  select id from enrolment where year in (2020, 2021)
answer: select id from enrolment where year = 2020 or year = 2022
edit:   wrong-constant, selection 1: Change `year = 2022` to `year = 2021`.
fixed:  select id from enrolment where year = 2020 or year = 2021

-- Not to make two surplus bounds hold for every row
model:  select title from course
answer: select title from course where points > 3 and points < 6
edit:   surplus-condition, selection 0.8: Remove `points > 3` from the WHERE clause.
edit:   surplus-condition, selection 0.8: Remove `points < 6` from the WHERE clause.
fixed:  select title from course
