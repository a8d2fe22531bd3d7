export type Config = Record<string, unknown>;

export const sameName = (one: unknown, other: unknown) =>
  String(one).toLowerCase() === String(other).toLowerCase();

export const asConfig = (value: unknown): Config =>
  value && typeof value === 'object' ? (value as Config) : {};

/** The member at a dotted path. Names ignore case, as they do on the server. */
export function readMember(config: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce(
      (within, name) => Object.entries(asConfig(within)).find(([key]) => sameName(key, name))?.[1],
      config,
    );
}

/** A copy with the member set, or removed if the value is undefined. An object that this empties goes too. */
export function withMember(config: unknown, path: string, value: unknown): Config {
  const [name = '', ...rest] = path.split('.');
  const inner = rest.length > 0 ? withMember(readMember(config, name), rest.join('.'), value) : undefined;
  const member = inner ? (Object.keys(inner).length > 0 ? inner : undefined) : value;
  const others = Object.entries(asConfig(config)).filter(([key]) => !sameName(key, name));
  return Object.fromEntries(member === undefined ? others : [...others, [name, member]]);
}

/** The value of a member that the server has named by its path. Its own name may hold a dot. */
export function storedMember(config: unknown, path: string): unknown {
  return Object.hasOwn(asConfig(config), path) ? asConfig(config)[path] : readMember(config, path);
}

/** A copy without a member that {@link storedMember} finds. */
export function withoutMember(config: unknown, path: string): Config {
  return Object.hasOwn(asConfig(config), path)
    ? Object.fromEntries(Object.entries(asConfig(config)).filter(([name]) => name !== path))
    : withMember(config, path, undefined);
}
