create table folder (
  tenant text not null,
  uid text not null,
  number bigint not null unique,
  title text not null,
  folded_title text collate "C" not null,
  version integer not null,
  created_by text not null,
  created_at timestamptz not null,
  updated_by text not null,
  updated_at timestamptz not null,
  primary key (tenant, uid),
  unique (tenant, folded_title)
);

-- The store fills in search_text itself, also for the rows that exist, since SQL cannot remove accents everywhere.
alter table dashboard
  add column folder_uid text,
  add column search_text text collate "C",
  -- False for grids, and for texts too long for an index entry. As a column it has statistics, which an expression lacks.
  add column is_indexed boolean not null default false,
  add foreign key (tenant, folder_uid) references folder;

create index dashboard_by_folder on dashboard (tenant, folder_uid) where folder_uid is not null;
-- A search reads this index alone. The few rows that it lacks are searched apart.
create index dashboard_by_text on dashboard (tenant, folded_name, number) include (search_text, status, folder_uid)
  where is_indexed;
-- Counts a list without words, from far fewer pages.
create index dashboard_by_status on dashboard (tenant, status) where is_indexed;
create index dashboard_not_by_text on dashboard (tenant) where not is_indexed;
create index dashboard_not_searchable on dashboard (id) where search_text is null;

create table star (
  dashboard_id uuid not null references dashboard on delete cascade,
  subject text not null,
  tenant text not null,
  primary key (dashboard_id, subject)
);

create index star_by_subject on star (tenant, subject);
