import { historyMessages } from './history-messages';
import { sharingMessages } from './sharing-messages';

type Names = Partial<Record<string, string>>;

/** Every string of the interface. Numbers and dates arrive already formatted for the viewer. */
export const messages = {
  product: 'Dashboards',
  loading: 'Loading…',
  noValue: '—',
  nullKey: '(none)',
  yes: 'Yes',
  no: 'No',
  apply: 'Apply',
  save: 'Save',
  cancel: 'Cancel',
  close: 'Close',
  dismiss: 'Dismiss',
  retry: 'Try again',
  widgetCount: (count: number) => (count === 1 ? '1 widget' : `${count} widgets`),
  updated: (when: string) => `Updated ${when}`,
  more: (count: string) => `and ${count} more`,
  statuses: { Published: 'Published', Draft: 'Draft', Archived: 'Archived' },
  categories: { Iot: 'IoT' } as Names,

  shell: {
    navigation: 'Main',
    themes: { dark: 'Switch to light theme', light: 'Switch to dark theme' },
    signOut: 'Sign out',
  },

  list: {
    title: 'Dashboards',
    status: 'Status',
    anyStatus: 'All statuses',
    empty: 'No dashboards yet',
    emptyHint: 'Dashboards that you can open will be listed here.',
    noMatch: 'No dashboards match',
    showAll: 'Show all dashboards',
    browseCatalog: 'Browse the catalogue',
  },

  catalog: {
    title: 'Catalogue',
    intro: 'Ready-made dashboards. Importing one gives your organisation its own copy, as a draft.',
    empty: 'The catalogue is empty',
    import: 'Import',
    importNamed: (name: string) => `Import ${name}`,
    importing: 'Importing…',
    version: (version: string) => `Version ${version}`,
  },

  dashboard: { refresh: 'Refresh', empty: 'This dashboard has no widgets' },

  myPage: { title: 'My page' },

  apps: {
    noEntries: 'Nothing to show',
    showAll: 'Show all',
    settingsOf: (title: string) => `Settings of ${title}`,
    noSettings: 'The app’s page gave no settings.',
    failures: {
      unreachable: 'The app cannot be reached.',
      slow: 'The app did not answer in time.',
      refused: 'The app answered with an error.',
      tooLarge: 'The app sent too much.',
      malformed: 'The app’s answer could not be read.',
    },
  },

  history: historyMessages,

  sharing: sharingMessages,

  annotations: {
    open: 'Annotations',
    title: 'Annotations',
    intro: (zone: string) => `Notes that are drawn on this dashboard’s time charts. Times are in ${zone}.`,
    text: 'Text',
    start: 'Time',
    end: 'End, for a range',
    add: 'Add annotation',
    delete: (text: string) => `Delete annotation ${text}`,
    none: 'No annotations yet.',
    notLoaded: 'Annotations could not be loaded',
  },

  period: {
    label: 'Period',
    from: 'From',
    to: 'To',
    choices: {
      today: 'Today',
      yesterday: 'Yesterday',
      last_7d: 'Last 7 days',
      last_30d: 'Last 30 days',
      last_90d: 'Last 90 days',
      wtd: 'Week to date',
      mtd: 'Month to date',
      qtd: 'Quarter to date',
      ytd: 'Year to date',
      all: 'All time',
      custom: 'Custom range',
    },
  },

  filters: {
    label: 'Filters',
    add: 'Add filter',
    field: 'Field',
    operator: 'Operator',
    value: 'Value',
    low: 'From',
    high: 'To',
    listHint: 'Separate values with commas.',
    locked: 'Locked filter',
    remove: (filter: string) => `Remove filter ${filter}`,
    range: (low: string, high: string) => `${low} and ${high}`,
    operators: {
      eq: 'is',
      ne: 'is not',
      in: 'is one of',
      gt: 'is more than',
      gte: 'is at least',
      lt: 'is less than',
      lte: 'is at most',
      between: 'is between',
      contains: 'contains',
      startsWith: 'starts with',
      endsWith: 'ends with',
      isNull: 'is empty',
      isNotNull: 'is not empty',
    },
    timeOperators: {
      gt: 'is after',
      gte: 'is on or after',
      lt: 'is before',
      lte: 'is on or before',
    } as Names,
  },

  pager: {
    rows: { label: 'Pages', previous: 'Previous page', next: 'Next page' },
    columns: { label: 'Columns', previous: 'Previous columns', next: 'Next columns' },
    range: (first: string, last: string, total: string) => `${first}–${last} of ${total}`,
  },

  widget: {
    download: 'Download CSV',
    showAsTable: 'Show as table',
    empty: 'No data',
    emptyHint: 'Nothing matches the period and filters.',
    ignores: (fields: string) => `Ignores ${fields}`,
    ignoresHint: (fields: string) => `This widget cannot be filtered by ${fields}.`,
    truncated: 'Partial data',
    truncatedHint: 'There is more than this widget can show. Narrow the period or add a filter.',
    unavailable: 'Not available',
    failed: 'Could not be loaded',
    unknownKind: 'Unsupported widget',
    unknownKindHint: (kind: string) => `Widgets of the kind “${kind}” cannot be shown here.`,
    noRenderer: (panelType: string) => `No renderer for ${panelType}`,
    notDownloaded: 'Reload the page to try again.',
    reasons: {
      'Widget:Unavailable': 'You do not have access to this data.',
      'Widget:Unavailable.MetricNotFound': 'Its metric does not exist.',
      'Widget:Unavailable.QueryNotFound': 'Its query does not exist.',
      'Widget:Unavailable.TelemetryNotImplemented': 'Telemetry is not connected.',
      'Widget:Unavailable.MapGeographyNotImplemented': 'Its data source has no geography support.',
      'Widget:Unavailable.LockedFilterNotApplicable': 'A locked filter cannot be applied to its data.',
      'Widget:Error': 'Something went wrong. Try refreshing.',
      'Widget:Error.InvalidConfig': 'Its settings are not valid.',
      'Widget:Error.InvalidFilter': 'A filter has a value that does not fit.',
      'Widget:Error.Timeout': 'It took too long. Try a shorter period.',
    } as Names,
  },

  aggregations: { Count: 'Count', Sum: 'Total', Avg: 'Average', Min: 'Minimum', Max: 'Maximum' },

  kpi: {
    trends: { up: 'Up', down: 'Down', flat: 'No change' },
    versus: (previous: string) => `vs ${previous}`,
    previousPeriod: 'Compared with the previous period',
  },

  chart: {
    types: {
      Bar: 'Bar chart',
      HorizontalBar: 'Bar chart',
      Line: 'Line chart',
      Area: 'Area chart',
      Pie: 'Pie chart',
      Donut: 'Donut chart',
    },
    summary: (type: string, measure: string, groups: string) => `${type} of ${measure} by ${groups}.`,
    measure: (aggregation: string, field: string) => `${field} (${aggregation.toLowerCase()})`,
    legend: 'Legend',
    quarter: (quarter: number, year: string) => `Q${quarter} ${year}`,
    week: (start: string) => `Week of ${start}`,
  },

  map: {
    summary: (count: string) => `Map of ${count} locations`,
    cluster: (count: string) => `${count} locations`,
    point: 'Location',
    details: 'View details',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    wheelHint: 'Hold Ctrl or ⌘ and scroll to zoom',
    touchHint: 'Use two fingers to move the map',
  },

  image: { missing: 'Image not available' },

  problems: {
    signedOut: { title: 'You are signed out', hint: 'Sign in to see your dashboards.' },
    forbidden: { title: 'You do not have access', hint: 'Ask an administrator for permission to see this.' },
    notFound: { title: 'Not found', hint: 'This page does not exist, or it has been removed.' },
    rateLimited: { title: 'Too many requests', hint: 'Wait a moment, then try again.' },
    unreachable: { title: 'The server cannot be reached', hint: 'Check your connection, then try again.' },
    refused: { title: 'The request was refused', hint: 'Check the period and the filters.' },
    unexpected: { title: 'Something went wrong', hint: 'Try again in a moment.' },
    retryAfter: (seconds: number) => `Try again in ${seconds === 1 ? 'a second' : `${seconds} seconds`}.`,
    home: 'Back to dashboards',
  },
};
