// Writes the TypeScript types of the OpenAPI description. `npm ci` and `npm run check` both run it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import openapiTypeScript, { astToString, COMMENT_HEADER, NULL, tsUnion } from 'openapi-typescript';
import ts from 'typescript';

const DESCRIPTIONS = '../resources/dev/dashboards/http/openapi';
const OUTPUT = 'src/api/openapi.generated.ts';

/** Joins the files member by member, as the server does for `/openapi.json`. */
function merge(target, source) {
  for (const [name, value] of Object.entries(source))
    target[name] = name in target ? merge(target[name], value) : value;
  return target;
}

/** `parseExactJson` keeps the digits of a decimal that a double cannot hold. */
function decimalType({ format, type }) {
  if (format !== 'decimal') return undefined;
  const decimal = ts.factory.createTypeReferenceNode('Decimal');
  return type.includes('null') ? tsUnion([decimal, NULL]) : decimal;
}

const description = readdirSync(DESCRIPTIONS)
  .map((file) => JSON.parse(readFileSync(`${DESCRIPTIONS}/${file}`, 'utf8')))
  .reduce(merge);

const types = await openapiTypeScript(description, {
  emptyObjectsUnknown: true,
  inject: "import type { Decimal } from './exact-json';",
  transform: decimalType,
});

writeFileSync(OUTPUT, COMMENT_HEADER + astToString(types));
