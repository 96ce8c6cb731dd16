-- A missing LIMIT
model:  select id from student order by id limit 2
answer: select id from student order by id
edit:   missing-limit, limit 1: Add `LIMIT 2`.
fixed:  select id from student order by id LIMIT 2

-- The wrong count
model:  select id from student order by id limit 2
answer: select id from student order by id fetch first 3 rows only
edit:   wrong-limit, limit 1: Change `fetch first 3 rows only` to `fetch first 2 rows only`.
fixed:  select id from student order by id fetch first 2 rows only

-- A surplus LIMIT
model:  select id from student order by id
answer: select id from student order by id limit 2
edit:   wrong-limit, limit 1: Remove `limit 2`.
fixed:  select id from student order by id
