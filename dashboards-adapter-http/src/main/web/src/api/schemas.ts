import type { components } from './openapi.generated';

/** The schemas of the OpenAPI description. After changing that, run `npm run types`. */
export type Schemas = components['schemas'];

/** For requests: the server takes null for a missing member, but the pages leave the member out. */
export type WithoutNulls<Request> = { [Member in keyof Request]: Exclude<Request[Member], null> };
