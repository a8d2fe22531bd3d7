/** Whether a configured address is an http(s) URL or a path on this host, and so can run no script. */
export function isWebAddress(address: string): boolean {
  // Browsers drop tabs and line breaks from URLs and read a backslash as a slash.
  return /^(https?:\/\/[^/]|\/(?!\/))/i.test(address) && !/[\t\n\r\\]/.test(address);
}
