import codes from 'i18n-iso-countries/codes.json';
import english from 'i18n-iso-countries/langs/en.json';

/** By their FIPS numbers, which are the ids of their outlines. */
const STATES = `01 AL Alabama,02 AK Alaska,04 AZ Arizona,05 AR Arkansas,06 CA California,08 CO Colorado,
09 CT Connecticut,10 DE Delaware,11 DC District of Columbia,11 DC Washington DC,12 FL Florida,13 GA Georgia,15 HI Hawaii,
16 ID Idaho,17 IL Illinois,18 IN Indiana,19 IA Iowa,20 KS Kansas,21 KY Kentucky,22 LA Louisiana,23 ME Maine,24 MD Maryland,
25 MA Massachusetts,26 MI Michigan,27 MN Minnesota,28 MS Mississippi,29 MO Missouri,30 MT Montana,31 NE Nebraska,
32 NV Nevada,33 NH New Hampshire,34 NJ New Jersey,35 NM New Mexico,36 NY New York,37 NC North Carolina,38 ND North Dakota,
39 OH Ohio,40 OK Oklahoma,41 OR Oregon,42 PA Pennsylvania,44 RI Rhode Island,45 SC South Carolina,46 SD South Dakota,
47 TN Tennessee,48 TX Texas,49 UT Utah,50 VT Vermont,51 VA Virginia,53 WA Washington,54 WV West Virginia,55 WI Wisconsin,
56 WY Wyoming`;

/** Names in common use that neither the ISO list nor the browser has. */
const ALIASES: Record<string, string[]> = {
  BO: ['Bolivia, Plurinational State of'],
  CD: ['DR Congo', 'DRC', 'Congo, Democratic Republic of the'],
  CG: ['Congo'],
  CV: ['Cabo Verde'],
  GB: ['Britain', 'United Kingdom of Great Britain and Northern Ireland'],
  HK: ['Hong Kong SAR'],
  IR: ['Iran, Islamic Republic of'],
  KP: ["Korea, Democratic People's Republic of"],
  KR: ['Korea'],
  MK: ['Macedonia'],
  MM: ['Myanmar', 'Burma'],
  MO: ['Macau'],
  NL: ['Holland'],
  SZ: ['Swaziland'],
  TL: ['East Timor'],
  TZ: ['Tanzania, United Republic of'],
  VA: ['Vatican', 'Holy See'],
  VE: ['Venezuela, Bolivarian Republic of'],
  VN: ['Viet Nam'],
};

export type Atlas = 'countries' | 'states';

/** Case, accents, punctuation and the spellings of "and" and "Saint" do not matter. */
const simplified = (name: string) =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(/\bst\b/g, 'saint')
    .replace(/^\s*the\s/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');

const named = (id: string, names: (string | undefined)[]) =>
  names.flatMap((name) => (name ? [[simplified(name), id] as const] : []));

const browserNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const isoNames: Record<string, string | string[]> = english.countries;

const IDS: Record<Atlas, Map<string, string>> = {
  countries: new Map([
    ...codes.flatMap(([two = '', three, id = '']) =>
      named(id, [two, three, browserNames.of(two), ...[isoNames[two]].flat()]),
    ),
    ...codes.flatMap(([two = '', , id = '']) => named(id, ALIASES[two] ?? [])),
  ]),
  states: new Map(
    STATES.split(',').flatMap((state) => {
      const [id = '', code, ...words] = state.trim().split(' ');
      return named(id, [code, `US-${code}`, words.join(' ')]);
    }),
  ),
};

/** The id of a key's outline: a country's numeric ISO code, or a state's FIPS number. */
export const regionId = (atlas: Atlas, key: unknown) =>
  typeof key === 'string' ? IDS[atlas].get(simplified(key)) : undefined;

/**
 * CA is California and Canada, and Georgia is a state and a country. So the atlas that knows more of the keys is
 * taken. In a tie, as a filter may leave one, that is the countries unless the field's name says "state".
 */
export function atlasFor(keys: unknown[], fieldNames: string): Atlas {
  const known = (atlas: Atlas) => keys.filter((key) => regionId(atlas, key)).length;
  const [states, countries] = [known('states'), known('countries')];
  if (states !== countries) return states > countries ? 'states' : 'countries';
  return /state/i.test(fieldNames) && !/country/i.test(fieldNames) ? 'states' : 'countries';
}
