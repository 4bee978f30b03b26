// Written by `npm run text` from locales/en/. Edit those files, not this one.

/** Text, a number, or another message. */
type Value = string | number | { key: keyof Messages };

/** The values that each message takes. */
export interface Messages {
  'transitional': { text: Value };
}
