/** The value at a path into what an app sent, whatever shape that has. */
export function memberAt(json: unknown, ...path: string[]): unknown {
  return path.reduce((value, name) => (value as Record<string, unknown> | null | undefined)?.[name], json);
}
