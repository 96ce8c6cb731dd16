-- Prepares a PostgreSQL 18 server to be Querymark's sandbox. Give it a server of its own: untrusted SQL runs there.
-- The embedded sandbox runs this script by itself. For an external one, as a superuser:
--
--   psql --command="CREATE DATABASE querymark_template TEMPLATE template0 ENCODING 'UTF8'
--                   LOCALE 'C' LOCALE_PROVIDER builtin BUILTIN_LOCALE 'C.UTF-8'"
--   psql --dbname=querymark_template --file=sandbox.sql --command='\password querymark_sandbox'
--
-- It can be run again, as after an upgrade.

DO $$
DECLARE
    objects text;
BEGIN
    IF current_database() <> 'querymark_template' THEN
        RAISE 'Run this script in the database querymark_template, not in %', current_database();
    END IF;

    -- Querymark logs in as querymark_sandbox. For each assignment it makes databases from this template, a role that
    -- runs the instructor's scripts (a member of querymark_author) and a role that runs answers (a member of nothing).
    IF to_regrole('querymark_sandbox') IS NULL THEN
        CREATE ROLE querymark_sandbox LOGIN CREATEDB CREATEROLE;
        CREATE ROLE querymark_author;
    END IF;
    -- Answers that change rows or define tables run as a third role, a member of querymark_writer.
    IF to_regrole('querymark_writer') IS NULL THEN
        CREATE ROLE querymark_writer;
    END IF;
    GRANT querymark_author, querymark_writer TO querymark_sandbox WITH ADMIN OPTION;
    GRANT SET ON PARAMETER temp_file_limit, track_activities, lc_messages TO querymark_sandbox;
    ALTER ROLE querymark_sandbox SET createrole_self_grant = 'set, inherit';

    -- Every function with an effect is volatile, so all of those go but the harmless few. So do the functions that
    -- tell of the server, its sessions and its definitions, and those that run a text as a query.
    SELECT string_agg(oid::regprocedure::text, ', ') INTO objects
    FROM pg_proc
    WHERE pronamespace = 'pg_catalog'::regnamespace
      AND (provolatile = 'v' OR proname ~ '^(pg_|lo_|txid_|inet_(client|server)_|current_setting$)|_to_xml')
      AND proname !~ '^(random|random_normal|array_shuffle|array_sample|clock_timestamp|timeofday)$'
      AND proname !~ '^(gen_random_uuid|uuidv4|uuidv7)$'
      AND proname !~ '^pg_(typeof|collation_for|column_size|size_pretty|size_bytes|input_is_valid|lsn.*)$';
    EXECUTE 'REVOKE ALL ON ROUTINE ' || objects || ' FROM PUBLIC';

    -- Scripts need sequences and the catalog, and dumps begin with set_config.
    SELECT string_agg(oid::regprocedure::text, ', ') INTO objects
    FROM pg_proc
    WHERE pronamespace = 'pg_catalog'::regnamespace
      AND proname ~ '^(nextval|currval|setval|lastval|set_config|current_setting|pg_has_role|pg_.*_is_visible)$'
          '|^pg_get_(.*def|expr|serial_sequence|userbyid)$|^pg_(my_temp_schema|is_other_temp_schema|trigger_depth)$'
          '|^pg_(relation|column)_is_updatable$';
    EXECUTE 'GRANT EXECUTE ON ROUTINE ' || objects || ' TO querymark_author';

    -- The writer's sequences are those of a throw-away copy, and are set anew before each run.
    GRANT EXECUTE ON FUNCTION nextval, currval, lastval, setval(regclass, bigint), setval(regclass, bigint, boolean)
        TO querymark_writer;

    -- The catalog holds the bodies of views and functions, and statistics with values from the tables.
    SELECT string_agg(oid::regclass::text, ', ') INTO objects
    FROM pg_class
    WHERE relnamespace IN ('pg_catalog'::regnamespace, 'information_schema'::regnamespace)
      AND relkind IN ('r', 'v')
      AND has_table_privilege('public', oid, 'SELECT');
    IF objects IS NOT NULL THEN
        EXECUTE 'REVOKE ALL ON ' || objects || ' FROM PUBLIC';
        EXECUTE 'GRANT SELECT ON ' || objects || ' TO querymark_author';
    END IF;

    ALTER DATABASE querymark_template IS_TEMPLATE true;
    REVOKE ALL ON DATABASE querymark_template FROM PUBLIC;
END
$$;

-- Frozen rows spare each copy the work of checking them.
VACUUM FREEZE;
