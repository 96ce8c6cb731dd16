ALTER TABLE course_schema ADD dialect text NOT NULL DEFAULT 'POSTGRESQL';
