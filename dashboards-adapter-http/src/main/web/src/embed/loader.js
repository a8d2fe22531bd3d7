/* global document, URL */
{
  // Also a classic script, which has no import.meta and, from another origin, cannot import a relative URL.
  const entry = './__ENTRY__';
  const script = document.currentScript;
  import(script?.src ? new URL(entry, script.src).href : entry).then((view) =>
    view.define('__ROUTE_PREFIX__'),
  );
}
