CREATE TABLE pupil (id int, name text, grade int);
CREATE TABLE friend (id1 int, id2 int);
CREATE TABLE club (club_id int, title text);
CREATE TABLE joined (club_id int, pupil_id int, fee int);
