/** More than servers accept in a header. */
const LONGEST_HEADER = 8000;
const PAIR = /^([\w!#$%&'*+.^`|~-]+) *= *((?:[!-~][ -~]*)?)$/;

/**
 * The cookies of one download. Some servers set one and redirect, and refuse a client that comes back without it.
 * A cookie returns only to the scheme, host and port that set it, whatever its `Domain` says.
 */
export class Cookies {
  readonly #byOrigin = new Map<string, Map<string, string>>();

  keep(url: URL, setCookie: string | string[] = []): void {
    const cookies = this.#byOrigin.get(url.origin) ?? new Map<string, string>();
    this.#byOrigin.set(url.origin, cookies);
    for (const line of [setCookie].flat()) {
      const [pair = '', ...attributes] = line.split(';');
      const [, name, value] = PAIR.exec(pair.trim()) ?? [];
      if (!name) continue;
      cookies.delete(name);
      if (!hasExpired(attributes)) cookies.set(name, `${name}=${value}`);
      if (headerOf(cookies).length > LONGEST_HEADER) cookies.delete(name);
    }
  }

  headerFor(url: URL): string | undefined {
    const cookies = this.#byOrigin.get(url.origin);
    return cookies?.size ? headerOf(cookies) : undefined;
  }
}

function headerOf(cookies: ReadonlyMap<string, string>): string {
  return [...cookies.values()].join('; ');
}

/** That is how a server takes a cookie back. `Max-Age` comes before `Expires` (RFC 6265, 5.3). */
function hasExpired(attributes: readonly string[]): boolean {
  const attribute = (name: string): string | undefined =>
    attributes.find((text) => text.trim().toLowerCase().startsWith(`${name}=`))?.split('=')[1];
  const maxAge = attribute('max-age');
  return maxAge ? Number(maxAge) <= 0 : Date.parse(attribute('expires') ?? '') <= Date.now();
}
