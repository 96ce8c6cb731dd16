-- The queue of db-scheduler, with the columns that it expects.
CREATE TABLE scheduled_tasks (
    task_name            text NOT NULL,
    task_instance        text NOT NULL,
    task_data            bytea,
    execution_time       timestamptz NOT NULL,
    priority             smallint,
    picked               boolean NOT NULL,
    picked_by            text,
    last_heartbeat       timestamptz,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    version              bigint NOT NULL,
    PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX ON scheduled_tasks (priority DESC, execution_time);
CREATE INDEX ON scheduled_tasks (last_heartbeat);
