-- Recent attempts to open an account with a join code that is valid.
CREATE TABLE sign_up (
    join_code text NOT NULL,
    address   text NOT NULL,
    made_at   timestamptz NOT NULL
);
CREATE INDEX ON sign_up (join_code, address);
CREATE INDEX ON sign_up (made_at);

-- True while an account has the demo's password.
ALTER TABLE account ADD COLUMN public_password boolean NOT NULL DEFAULT false;
