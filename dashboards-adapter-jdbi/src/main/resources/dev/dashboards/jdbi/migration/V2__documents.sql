-- The Grafana-style document, if the dashboard was ever saved as one. Text, so that it comes back as it was written.
alter table dashboard_version add column document text;

-- The store folds names itself, because what lower() does depends on the database's locale.
alter table dashboard
  add column tags text[] not null default '{}',
  add column folded_name text collate "C";
update dashboard set folded_name = lower(name);
alter table dashboard alter column folded_name set not null;

drop index dashboard_by_name;
create index dashboard_by_name on dashboard (tenant, folded_name, number);
