-- AND for OR
model:  select name from student where school = 'ART' or credits > 30
answer: select name from student where school = 'ART' and credits > 30
edit:   and-or, selection 1: Combine the conditions as `school = 'ART' OR credits > 30`.
fixed:  select name from student where school = 'ART' OR credits > 30

-- Missing parentheses
model:  select name from student where credits > 20 and (school = 'ART' or school = 'LAW')
answer: select name from student where credits > 20 and school = 'ART' or school = 'LAW'
edit:   and-or, selection 1: Combine the conditions as `credits > 20 AND (school = 'ART' OR school = 'LAW')`.
fixed:  select name from student where credits > 20 AND (school = 'ART' OR school = 'LAW')

-- A slip within conditions that are combined anew is told with them
model:  select name from student where credits > 20 and school = 'ART' or school = 'LAW'
answer: select name from student where (school = 'ART' or school = 'LAW') and credits <> 10
edit:   and-or, selection 3: Combine the conditions as `(credits > 20 AND school = 'ART') OR school = 'LAW'`.
fixed:  select name from student where (credits > 20 AND school = 'ART') OR school = 'LAW'
