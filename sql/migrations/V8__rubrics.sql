-- The marking policy, deductions by kind of mistake, and rounding. An assignment that was stored or archived without
-- this column keeps the policy that its marks were made by.
ALTER TABLE course_assignment ADD COLUMN rubric_json text NOT NULL DEFAULT '{"policy":"EDITS","deductions":{}}';

-- For an answer that passed without a proof: higher, the likelier it is to be wrong after all.
ALTER TABLE submission ADD COLUMN doubt double precision NOT NULL DEFAULT 0;

-- The mutants that none of the datasets kills. Null if they were generated before this was kept.
ALTER TABLE generated_datasets ADD COLUMN survivors_json text;

-- Grades under another policy, made for a preview. They count only once the instructor switches to it.
CREATE TABLE proposed_grade (
    submission_id bigint PRIMARY KEY REFERENCES submission ON DELETE CASCADE,
    -- The policy and the question's revision that it was made for.
    basis         text NOT NULL,
    grade_json    text NOT NULL
);
