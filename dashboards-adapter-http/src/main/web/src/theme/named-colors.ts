export const COLOR_NAMES = [
  'red',
  'orange',
  'yellow',
  'green',
  'teal',
  'blue',
  'purple',
  'pink',
  'gray',
] as const;

const HEX = /^#([\da-f]{3}){1,2}$/i;

/** The theme variable of a colour that a config names; undefined for a hex colour and for anything else. */
export function colorVariable(color: string): string | undefined {
  return COLOR_NAMES.some((name) => name === color) ? `--dash-${color}` : undefined;
}

/** A config's colour as a CSS value that follows the theme. Nothing but a known name or a hex colour gets through. */
export function cssColor(color: string | null | undefined): string | undefined {
  if (!color) return undefined;
  const variable = colorVariable(color);
  return variable ? `var(${variable})` : HEX.exec(color)?.[0];
}

/**
 * A config's colour for a canvas, which knows no variables.
 *
 * @param resolve gives a variable's colour, as `ThemeWatcher.color` does
 */
export function resolvedColor(
  color: string | null | undefined,
  resolve: (variable: string) => string,
): string | undefined {
  const variable = color && colorVariable(color);
  return variable ? resolve(variable) : cssColor(color);
}
