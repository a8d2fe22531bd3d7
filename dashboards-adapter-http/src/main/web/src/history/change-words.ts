import type { Change, ChangeKind } from '../api/history-api';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import { describePeriod } from '../period/period-words';
import { readableTitle } from '../widgets/widget-title';
import { settingsInWords } from './setting-words';

/** The two sides of a change in the viewer's words, or as the server has them if those would read the same. */
export function changeInWords({
  kind,
  before,
  after,
}: Pick<Change, 'kind' | 'before' | 'after'>): [string, string] {
  const [from, to] = [inWords(kind, before), inWords(kind, after)];
  return from === to ? [before ?? from, after ?? to] : [from, to];
}

function inWords(kind: ChangeKind, value: string | null): string {
  if (value === null) return t('noValue');
  switch (kind) {
    case 'defaultPeriod':
      return describePeriod(value, regionalSettings().locale);
    case 'retitled':
      return readableTitle(value);
    case 'tabs':
      return value.split('\n').map(readableTitle).join(', ');
    case 'settings':
    case 'reconfigured':
      return settingsInWords(value);
    case 'moved':
      return value
        .replace(/x (\d+), y (\d+)$/, (_, x, y) =>
          t('history.place', { column: Number(x) + 1, row: Number(y) + 1 }),
        )
        .replace(/position (\d+)$/, (_, position) =>
          t('history.position', { position: Number(position) + 1 }),
        );
    case 'layout':
      return value.replace(
        /^(\d+) columns, (?:(\d+) )?rows of (\d+) px$/,
        (_, columns: string, rows: string, height: string) =>
          t(rows ? 'history.layoutWithRows' : 'history.layout', { columns, rows, height }),
      );
    default:
      return value;
  }
}
