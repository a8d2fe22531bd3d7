-- A grid is a dashboard with a page. Only a personal page's grid has an owner.
alter table dashboard add column page text, add column page_owner text;

create unique index dashboard_by_page on dashboard (tenant, coalesce(page_owner, ''), page) where page is not null;
