create sequence dashboard_number;

-- Holds what lists need. The content is in the version that the row points at.
create table dashboard (
  id uuid primary key,
  number bigint not null unique,
  tenant text not null,
  uid text not null,
  category text not null,
  is_system boolean not null,
  definition_name text,
  definition_version text,
  created_by text not null,
  created_at timestamptz not null,
  status text not null,
  version integer not null,
  name text not null,
  widget_count integer not null,
  updated_by text not null,
  updated_at timestamptz not null,
  unique (tenant, uid)
);

create index dashboard_by_name on dashboard (tenant, lower(name collate "C"));

create table dashboard_version (
  dashboard_id uuid not null references dashboard on delete cascade,
  version integer not null,
  created_by text not null,
  created_at timestamptz not null,
  message text not null,
  restored_from integer not null,
  -- JSON, kept as text so that it comes back exactly as it was written.
  content text not null,
  primary key (dashboard_id, version)
);
