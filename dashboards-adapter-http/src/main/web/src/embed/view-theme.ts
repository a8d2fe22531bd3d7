import theme from '../theme/theme.css?inline';

/**
 * The pages' theme as defaults within a view. A variable declared on `:host` would beat one that an ancestor sets, and
 * none can fall back on its own inherited value, so each passes through a second name.
 */
export function viewTheme(): string {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(theme);
  const { style } = sheet.cssRules[0] as CSSStyleRule;
  const names = [...style].filter((name) => name.startsWith('--dash-'));
  const given = names.map((name) => `${name}-given: var(${name});`);
  const used = names.map((name) => `${name}: var(${name}-given, ${style.getPropertyValue(name)});`);
  return `:host { ${given.join('')} } .view { ${used.join('')} }`;
}
