-- A missing GROUP BY
model:  select school, count(*) from student group by school
answer: select school, count(*) from student
edit:   wrong-grouping, groupBy 1: Add GROUP BY `school`.
fixed:  select school, count(*) from student GROUP BY school

-- A missing key
model:  select count(*) from enrolment group by id, year
answer: select count(*) from enrolment group by id
edit:   wrong-grouping, groupBy 1: Add `year` to the GROUP BY clause.
fixed:  select count(*) from enrolment group by id, year

-- A surplus key
model:  select id, count(*) from enrolment group by id
answer: select id, count(*) from enrolment group by id, year
edit:   wrong-grouping, groupBy 1: Remove `year` from the GROUP BY clause.
fixed:  select id, count(*) from enrolment group by id

-- A surplus GROUP BY
model:  select count(*) from student where school = 'ART'
answer: select count(*) from student where school = 'ART' group by school
edit:   wrong-grouping, groupBy 1: Remove the GROUP BY clause.
fixed:  select count(*) from student where school = 'ART'

-- The wrong key
model:  select count(*) from enrolment group by year
answer: select count(*) from enrolment group by course_id
edit:   wrong-grouping, groupBy 1: Change `course_id` to `year` in the GROUP BY clause.
fixed:  select count(*) from enrolment group by year
