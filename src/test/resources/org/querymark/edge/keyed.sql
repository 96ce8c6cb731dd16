CREATE TABLE member (id int PRIMARY KEY, name text NOT NULL, town text, mentor int REFERENCES member);
CREATE TABLE book (id int PRIMARY KEY, title text NOT NULL, genre text NOT NULL, pages int NOT NULL, price numeric(6,2));
CREATE TABLE loan (
  id int PRIMARY KEY, member_id int NOT NULL REFERENCES member, book_id int NOT NULL REFERENCES book, days int NOT NULL);
CREATE TABLE shelf (id int PRIMARY KEY, empty boolean NOT NULL);
CREATE TABLE visit (id int PRIMARY KEY, first_name text NOT NULL, last_name text NOT NULL, arrived timestamp NOT NULL);
