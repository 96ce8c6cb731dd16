CREATE TABLE department (
    dept_code   varchar(4) PRIMARY KEY,
    dept_name   varchar(40) NOT NULL UNIQUE,
    campus      varchar(20) NOT NULL
);

CREATE TABLE lecturer (
    lecturer_id integer PRIMARY KEY,
    name        varchar(40) NOT NULL,
    dept_code   varchar(4) NOT NULL REFERENCES department,
    salary      numeric(8, 2) NOT NULL CHECK (salary > 0),
    mentor_id   integer REFERENCES lecturer
);

CREATE TABLE student (
    student_id  integer PRIMARY KEY,
    name        varchar(40) NOT NULL,
    major       varchar(4) REFERENCES department,  -- NULL until one is chosen
    entry_year  integer NOT NULL CHECK (entry_year BETWEEN 2000 AND 2100),
    tutor_id    integer REFERENCES lecturer
);

CREATE TABLE course (
    course_code varchar(8) PRIMARY KEY,
    title       varchar(60) NOT NULL,
    dept_code   varchar(4) NOT NULL REFERENCES department,
    credits     integer NOT NULL CHECK (credits > 0)
);

CREATE TABLE requirement (
    course_code varchar(8) REFERENCES course,
    needs_code  varchar(8) REFERENCES course,
    PRIMARY KEY (course_code, needs_code),
    CHECK (course_code <> needs_code)
);

CREATE TABLE offering (
    offering_id integer PRIMARY KEY,
    course_code varchar(8) NOT NULL REFERENCES course,
    year        integer NOT NULL,
    term        varchar(6) NOT NULL CHECK (term IN ('Spring', 'Autumn')),
    lecturer_id integer REFERENCES lecturer,
    UNIQUE (course_code, year, term)
);

CREATE TABLE enrolment (
    student_id  integer REFERENCES student,
    offering_id integer REFERENCES offering,
    score       integer CHECK (score BETWEEN 0 AND 100),  -- NULL until the exam is marked
    PRIMARY KEY (student_id, offering_id)
);
