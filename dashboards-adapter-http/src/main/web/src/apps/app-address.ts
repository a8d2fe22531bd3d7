import { serverOrigin } from '../api/server-url';
import { isWebAddress } from '../widgets/web-address';
import type { App } from './app-snapshot';

/** An app's URL or path as a whole URL; undefined unless it is a web address without a user or password. */
export function appAddress(address: unknown, { baseUrl }: App, origin = serverOrigin()): string | undefined {
  const base = baseUrl ?? origin;
  if (typeof address !== 'string' || !isWebAddress(address) || !URL.canParse(address, base)) return undefined;
  const url = new URL(address, base);
  return url.username || url.password ? undefined : url.href;
}
