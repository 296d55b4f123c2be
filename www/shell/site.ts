// Where a copy of dist/ is, for links to point at.

/** The folder at an address, which may be that of one of its pages. Nothing if it is no address of a page. */
export function siteAt(address: string, base?: string): URL | undefined {
  try {
    const url = new URL(address.trim(), base);
    if (!/^(https?|file):$/.test(url.protocol)) return undefined;
    url.pathname = url.pathname.replace(/\/([^/]*\.(html|js))?$|$/, "/");
    url.search = url.hash = url.username = url.password = "";
    return url;
  } catch {
    return undefined;
  }
}

/** Whether only this computer can open it. */
export function isPrivate({ protocol, hostname }: URL): boolean {
  return protocol === "file:" || /(^|\.)localhost$|^127\.|^0\.0\.0\.0$|^\[::1\]$/.test(hostname);
}
