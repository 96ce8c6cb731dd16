-- A strict bound, where the model answer takes the maximum
model:  select course_id from course where points = (select max(points) from course)
answer: select course_id from course where points > all (select points from course)
edit:   replace subqueryConnective 1: Change `points > all (select points from course)` to `points >= ALL (select points from course)`.
fixed:  select course_id from course where points >= ALL (select points from course)

-- OR between two subqueries
model:  select id from enrolment where year = 2020 except select id from enrolment where year = 2021
answer: select id from student where id in (select id from enrolment where year = 2020) or id not in (select id from enrolment where year = 2021)
edit:   replace subqueryConnective 1: Change `id in (select id from enrolment where year = 2020) or id not in (select id ...` to `id in (select id from enrolment where year = 2020) AND id not in (select id ...`.
fixed:  select id from student where id in (select id from enrolment where year = 2020) AND id not in (select id from enrolment where year = 2021)
