-- A natural self-join
model:  select a.id, b.id from student a join student b on a.school = b.school
answer: select a.id, b.id from student a natural join student b
edit:   wrong-join-condition, join 3: Join the tables only on `a.school = b.school`.
fixed:  select a.id, b.id from student a JOIN student b USING (school)

-- One column too many is an ordinary removal
model:  select s.id, t.id from student s join teacher t on s.school = t.school and s.name = t.name
answer: select s.id, t.id from student s natural join teacher t
edit:   surplus-condition, join 3: Write the join with ON. Remove `s.id = t.id` from the ON clause.
fixed:  select s.id, t.id from student s JOIN teacher t USING (name, school)
