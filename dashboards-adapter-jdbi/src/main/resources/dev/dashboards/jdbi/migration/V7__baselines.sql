-- A definition as a dashboard took it in, from the version "since" on: what a resync compares both sides with.
-- Until its first resync most dashboards have no row, and their version 1 stands for it.
create table baseline (
    dashboard_id uuid not null references dashboard on delete cascade,
    since integer not null,
    definition_version text,
    content text not null,
    primary key (dashboard_id, since)
);

alter table dashboard_version add column baseline integer not null default 1;
