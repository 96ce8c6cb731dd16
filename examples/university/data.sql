INSERT INTO department VALUES
    ('COMP', 'Computing', 'Riverside'),
    ('MATH', 'Mathematics', 'Riverside'),
    ('GEOG', 'Geography', 'Hilltop'),
    ('LING', 'Linguistics', 'Old Town'),
    ('ASTR', 'Astronomy', 'Hilltop');

INSERT INTO lecturer VALUES
    (1, 'Alder', 'COMP', 91000, NULL),
    (2, 'Birch', 'COMP', 64500, 1),
    (3, 'Cedar', 'COMP', 93500, 1),
    (4, 'Elm', 'MATH', 88000, NULL),
    (5, 'Hazel', 'MATH', 59000, 4),
    (6, 'Larch', 'GEOG', 72000, NULL),
    (7, 'Maple', 'GEOG', 74250, 6),
    (8, 'Rowan', 'LING', 67000, 4);

INSERT INTO student VALUES
    (101, 'Avocet', 'COMP', 2023, 1),
    (102, 'Bunting', 'COMP', 2023, 2),
    (103, 'Curlew', 'MATH', 2023, 4),
    (104, 'Dunlin', 'GEOG', 2023, 6),
    (105, 'Egret', 'COMP', 2024, 2),
    (106, 'Finch', 'LING', 2024, 8),
    (107, 'Grebe', 'MATH', 2024, 4),
    (108, 'Heron', NULL, 2025, NULL),
    (109, 'Ibis', 'COMP', 2025, 1),
    (110, 'Jay', NULL, 2025, 6),
    (111, 'Kite', 'GEOG', 2025, NULL),
    (112, 'Lark', 'LING', 2025, 8);

INSERT INTO course VALUES
    ('COMP110', 'First Steps in Programming', 'COMP', 10),
    ('COMP220', 'Databases', 'COMP', 15),
    ('COMP340', 'Data at Scale', 'COMP', 20),
    ('MATH105', 'Sets and Logic', 'MATH', 10),
    ('MATH230', 'Statistics for Data Analysis', 'MATH', 15),
    ('GEOG120', 'Reading Maps', 'GEOG', 5),
    ('GEOG310', 'Spatial Data', 'GEOG', 20),
    ('LING101', 'Sounds of Speech', 'LING', 10),
    ('LING250', 'Grammar and Meaning', 'LING', 15);

INSERT INTO requirement VALUES
    ('COMP220', 'COMP110'),
    ('COMP220', 'MATH105'),
    ('COMP340', 'COMP220'),
    ('MATH230', 'MATH105'),
    ('GEOG310', 'GEOG120'),
    ('GEOG310', 'COMP220'),
    ('LING250', 'LING101');

INSERT INTO offering VALUES
    (1, 'COMP110', 2023, 'Autumn', 2),
    (2, 'MATH105', 2023, 'Autumn', 4),
    (3, 'GEOG120', 2024, 'Spring', 6),
    (4, 'COMP220', 2024, 'Autumn', 1),
    (5, 'COMP110', 2024, 'Autumn', 2),
    (6, 'LING101', 2024, 'Autumn', 8),
    (7, 'MATH230', 2025, 'Spring', 5),
    (8, 'COMP340', 2025, 'Spring', 3),
    (9, 'COMP220', 2025, 'Autumn', 1),
    (10, 'COMP110', 2025, 'Autumn', 3),
    (11, 'GEOG310', 2025, 'Autumn', NULL);

INSERT INTO enrolment VALUES
    (101, 1, 88), (101, 2, 79), (101, 4, 92), (101, 7, 71), (101, 8, 84),
    (102, 1, 46), (102, 2, 58), (102, 5, 67), (102, 9, NULL),
    (103, 1, 73), (103, 2, 95), (103, 4, 81), (103, 7, 90),
    (104, 1, 55), (104, 3, 82), (104, 4, 62), (104, 11, NULL),
    (105, 5, 91), (105, 6, 64), (105, 9, NULL),
    (106, 6, 86),
    (107, 5, 38), (107, 7, 69), (107, 10, NULL),
    (109, 10, NULL),
    (110, 10, NULL);
