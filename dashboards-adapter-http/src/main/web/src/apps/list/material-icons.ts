import versions from 'material-icons/_data/versions.json';
import fontUrl from 'material-icons/iconfont/material-icons.woff2?url';

// A font face must belong to the document; one that a shadow root declares is ignored.
document.fonts.add(new FontFace('Dashboards Material Icons', `url("${fontUrl}")`, { display: 'block' }));

/** The font draws these names as icons, and would spell out any other. */
export const MATERIAL_ICONS: ReadonlySet<string> = new Set(Object.keys(versions));
