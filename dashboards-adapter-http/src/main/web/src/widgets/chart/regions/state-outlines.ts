import { geoIdentity } from 'd3-geo';
import atlas from 'us-atlas/states-albers-10m.json?raw';
import { outlinesIn, type Outlines } from './outlines';

const all = outlinesIn(atlas, 'states');

/** These are already projected, with Alaska and Hawaii below the others. */
export const outlines: Outlines = {
  all,
  project: ({ width, height }) =>
    geoIdentity().fitSize([width, height], { type: 'FeatureCollection', features: all }),
};
