// The calendar entries that Convene hands out for a plan come back in its guests' feeds.

/** The UID of a plan's entry in a file that Convene writes. */
export function planUid(planId: string): string {
  return `${planId}@convene`;
}

/** For the description of an entry that gets its UID from a provider, as one made through a link does. */
export function planMarker(planId: string): string {
  return `convene-plan:${planId}`;
}

/** A program that imports an entry may put something of its own before or after the UID. A real domain is not ours. */
const UID = /(?<![0-9a-z])[0-9a-f]{16}(?:@|%40)convene(?![0-9a-z]|[\w-]*\.(?!ics$))/i;
const MARKER = /convene-plan:[0-9a-f]{16}/i;

/** Exchange wraps a foreign UID in an id of its own, in hexadecimal, after "vCal-Uid" and a version. */
const EXCHANGE_UID = /^040000008200E000[0-9A-F]+?7643616C2D55696401000000((?:[0-9A-F]{2})+)/i;
/** Google's id for an imported entry is its UID in base32hex. */
const GOOGLE_UID = /^_([0-9a-v]{39})(?![0-9a-v])/;
const LONGEST_UID = 500;

export function isPlanUid(uid: string): boolean {
  return uid.length <= LONGEST_UID && UID.test(unwrapped(uid));
}

function unwrapped(uid: string): string {
  const hex = EXCHANGE_UID.exec(uid)?.[1];
  if (hex) return Buffer.from(hex, 'hex').toString('latin1');
  const base32 = GOOGLE_UID.exec(uid)?.[1];
  if (!base32) return uid;
  const bits = base32.replace(/./g, (digit) => Number.parseInt(digit, 32).toString(2).padStart(5, '0'));
  return String.fromCharCode(...(bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)));
}

/** How far from its first word a marker can reach, once it is full of markup. */
const LONGEST_MARKER = 400;
/** As a character reference, in a URL and in quoted-printable. */
const COLON = /&#0*58;|&#x0*3a;|&colon;|[%=]3a/gi;
/** The same, and the hyphens that do not break. */
const HYPHEN = /&#0*(?:45|8208|8209);|&#x0*(?:2d|201[01]);|&hyphen;|[%=]2d|\xe2\x80[\x90\x91]/gi;
/** Tags, other references, spaces, soft line breaks and the bytes of invisible characters. */
const FILLER = /<[^<>]*>|&#?\w+;|[\s=\x80-\xff]/g;

/** Whether an unfolded description, as a string of bytes, holds a marker, however it was escaped or marked up. */
export function hasPlanMarker(description: string): boolean {
  for (const { index } of description.matchAll(/convene/gi)) {
    const bare = description
      .slice(index, index + LONGEST_MARKER)
      .replace(/\\n?/gi, '')
      .replaceAll('&amp;', '&')
      .replace(COLON, ':')
      .replace(HYPHEN, '-')
      .replace(FILLER, '');
    if (MARKER.test(bare)) return true;
  }
  return false;
}
