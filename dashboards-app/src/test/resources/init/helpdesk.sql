-- Quoted camel-case names and no declared key of any kind. Workspace "w1" has "Uno" in its texts, and "w2" has "Due".
create table "Workspace" ("id" text, "name" text, "signingSecret" text);
create table "Inbox" ("id" uuid, "workspaceId" text, "name" text);
create table "Agent" ("id" int, "workspaceId" text, "firstName" text, "lastName" text, "emailAddress" text, "sso" text);
create table "Ticket" (
  "id" int, "inboxId" uuid, "assignedAgentId" int, "labelId" int, "customerId" int, "status" text, "minutes" int,
  "lastReplyAt" timestamptz, "createdAt" timestamptz);
create table "Label" ("id" int, "name" text);
create table "Note" ("id" int, "ticketId" int, "text" text, "createdAt" timestamptz);
create table "ImportLog" ("id" int, "inboxId" uuid, "file" text, "createdAt" timestamptz);

create temp view named as select n, 'w' || 1 + n % 2 as workspace, (array['Uno', 'Due'])[1 + n % 2] as tag from generate_series(1, 240) n;
insert into "Workspace" select workspace, tag, 'HIDDEN' from named where n <= 2;
insert into "Inbox" select md5(n::text)::uuid, workspace, tag || ' inbox ' || n from named where n <= 4;
insert into "Agent" select n, workspace, tag, 'Agent ' || n, tag || '@example.org', 'eyJhbGciOiJIUzI1NiJ9.HIDDEN.x' from named where n <= 6;
insert into "Ticket"
select n, md5((1 + (n - 1) % 4)::text)::uuid, 1 + (n - 1 + (n % 10 < 2)::int) % 6, 1, n % 30,
  (array['open', 'solved', 'solved'])[1 + n % 3], n % 7, now(), now() - n * interval '1 day'
from named;
-- Its id repeats, so a join to it would repeat tickets.
insert into "Label" values (1, 'Bug'), (1, 'Defect');
insert into "Note" select n, n, tag || ' note ' || n, now() from named;
-- Its ids are not those of inboxes.
insert into "ImportLog" select n, md5('other' || n)::uuid, tag, now() from named;
analyze;
