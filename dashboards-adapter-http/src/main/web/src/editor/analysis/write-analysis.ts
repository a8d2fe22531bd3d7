import type { WidgetSpec } from '../../api/editing-api';
import type { Palette } from '../../api/palette';
import { isSame } from '../draft/draft';
import { withMember, type Config } from '../form/config-paths';
import { sourceOf, type Analysis } from './analysis';
import { analysisConfig, optionsInUse } from './analysis-config';
import { configOf, OPTION_MEMBERS, readAnalysis } from './read-analysis';

/** Together these say what is measured, in one shape or another. So they are replaced together. */
const FIGURE_MEMBERS = [
  'measures',
  'aggregation',
  'field',
  'percentile',
  'valueField',
  'valueAggregation',
  'kind',
  'metricName',
  'queryName',
  'isHigherBetter',
];

/** The form cannot show an entry of these that names nothing, so any edit removes it. */
const REFERRING_MEMBERS = ['sort', 'having', 'rules', 'links'] as const;

const KEY_MEMBERS = ['groupBy', 'timeBucket', 'seriesBy', 'rowFields', 'columnFields'];

/**
 * The widget with only those members changed that the edit affected. The others stay as they are stored, so a widget in
 * an older shape keeps that shape until its measures or keys change.
 *
 * @param onlyMembers for a kind with a generated form, the members that the analysis stands for
 */
export function writeAnalysis(
  analysis: Analysis,
  original: WidgetSpec,
  palette: Palette,
  onlyMembers?: string[],
): WidgetSpec {
  const stored = readAnalysis(original, palette);
  const before = analysisConfig(stored, sourceOf(palette, stored.queryName));
  const now = analysisConfig(analysis, sourceOf(palette, analysis.queryName));
  const isRewritten = analysis.kind !== stored.kind;
  const changed = (members: string[]) =>
    isRewritten || members.some((member) => !isSame(before[member], now[member]));
  const hasOtherQuery = analysis.queryName !== stored.queryName;
  const written = (members: string[]) =>
    JSON.stringify(
      members.reduce<Config>((config, member) => withMember(config, member, now[member]), configOf(original)),
    );
  if (onlyMembers) {
    const members = onlyMembers.filter((member) => changed([member]));
    const spec = members.length === 0 ? original : { ...original, configJson: written(members) };
    return hasOtherQuery && onlyMembers.includes('measures')
      ? { ...spec, queryName: analysis.queryName }
      : spec;
  }
  const hasOtherFigures = changed(FIGURE_MEMBERS) || hasOtherQuery;
  const members = [
    ...(changed(KEY_MEMBERS) ? KEY_MEMBERS : []),
    ...(hasOtherFigures ? FIGURE_MEMBERS : []),
    ...OPTION_MEMBERS.filter((member) => changed([member])),
  ];
  if (members.length === 0) return original;
  const inUse = optionsInUse(analysis);
  const referring = REFERRING_MEMBERS.filter((member) => inUse.includes(member));
  const spec = {
    ...original,
    widgetType: analysis.kind,
    configJson: written([...members, ...referring]),
  };
  if (!hasOtherFigures) return spec;
  const isPlainText = analysis.kind === 'Markdown' && analysis.measures.length === 0;
  return { ...spec, metricName: null, queryName: isPlainText ? null : analysis.queryName };
}
