-- Gives each subject the number under which the shares API names it.
create table subject (
  number bigint generated always as identity primary key,
  tenant text not null,
  name text not null,
  unique (tenant, name)
);

-- A share hangs on its dashboard's id and not its uid, so it cannot come back with a uid that is used again.
create table share (
  dashboard_id uuid primary key references dashboard on delete cascade,
  tenant text not null,
  share_uid text not null,
  access_token text not null unique,
  is_enabled boolean not null,
  time_selection_enabled boolean not null,
  annotations_enabled boolean not null,
  expires_at timestamptz,
  locked_filters text not null,
  shared_by bigint not null references subject,
  shared_at timestamptz not null,
  changed_by bigint not null references subject,
  changed_at timestamptz not null,
  unique (tenant, share_uid)
);

create table annotation (
  annotation_id bigint generated always as identity primary key,
  dashboard_id uuid not null references dashboard on delete cascade,
  starts_at timestamptz not null,
  ends_at timestamptz not null,
  text text not null,
  tags text[] not null,
  created_by text not null,
  created_at timestamptz not null
);

create index annotation_by_time on annotation (dashboard_id, starts_at);
