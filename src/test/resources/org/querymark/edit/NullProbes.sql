-- NULL among the rows of NOT IN
model:  select code from school c where not exists (select 1 from student s where s.school = c.code)
answer: select code from school where code not in (select school from student)
edit:   insert selection 1: Add `school IS NOT NULL` to the WHERE clause of the subquery on `student`.
fixed:  select code from school where code not in (select school from student WHERE school IS NOT NULL)

-- NULL at the top of a sort
model:  select id from student where credits = (select max(credits) from student)
answer: select id from student order by credits desc limit 1
edit:   insert selection 1: Add `credits IS NOT NULL` to the WHERE clause.
edit:   replace limit 1: Change `limit 1` to `FETCH FIRST 1 ROWS WITH TIES`.
fixed:  select id from student WHERE credits IS NOT NULL order by credits desc FETCH FIRST 1 ROWS WITH TIES
