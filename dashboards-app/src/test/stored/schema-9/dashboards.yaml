dashboards:
  Report:
    version: 1.2.0
    category: Finance
    defaultPeriod: last_30d
    timeZone: Europe/Vienna
    widgets:
      - { slug: Intro, title: Intro, type: Text, x: 0, y: 0, config: { content: Hello } }
      - { slug: Guarded, type: Markdown, requiredPermission: Notes.Read, config: { content: "**Note**" } }
