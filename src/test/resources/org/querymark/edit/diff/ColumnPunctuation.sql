-- A comma left out
model:  select name, school from student
answer: select name school from student
edit:   column-punctuation, projection 1: Change `name school` to `name, school` in the select list.
fixed:  select name, school from student

-- Columns in brackets
model:  select distinct name, school from student
answer: select distinct (name, school) from student
edit:   column-punctuation, projection 1: Change `(name, school)` to `name, school` in the select list.
fixed:  select distinct name, school from student
