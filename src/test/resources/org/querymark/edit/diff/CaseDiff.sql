-- No ELSE
model:  select id, case when credits < 20 then 'low' when credits < 31 then 'fair' else 'high' end from student
answer: select id, case when credits < 20 then 'low' when credits < 31 then 'fair' end from student
edit:   missing-case, projection 1: Change `case when credits < 20 then 'low' when credits < 31 then 'fair' end` to `CASE WHEN credits < 20 THEN 'low' WHEN credits < 31 THEN 'fair' ELSE 'high' END` in the select list.
fixed:  select id, CASE WHEN credits < 20 THEN 'low' WHEN credits < 31 THEN 'fair' ELSE 'high' END from student

-- A branch is missing
model:  select id, case when credits < 20 then 'low' when credits < 31 then 'fair' when credits < 40 then 'good' else 'high' end from student
answer: select id, case when credits < 20 then 'low' when credits < 40 then 'good' else 'high' end from student
edit:   missing-case, projection 4: Change `case when credits < 20 then 'low' when credits < 40 then 'good' else 'high' end` to `CASE WHEN credits < 20 THEN 'low' WHEN credits < 31 THEN 'fair' WHEN credits < 40 THEN 'good' ELSE 'high' END` in the select list.
fixed:  select id, CASE WHEN credits < 20 THEN 'low' WHEN credits < 31 THEN 'fair' WHEN credits < 40 THEN 'good' ELSE 'high' END from student

-- An ELSE that makes every row count
model:  select school, count(case when credits > 20 then 1 end) from student group by school
answer: select school, count(case when credits > 20 then 1 else 0 end) from student group by school
edit:   wrong-constant, projection 1: Change `0` to `NULL` in the select list.
fixed:  select school, count(case when credits > 20 then 1 else NULL end) from student group by school
