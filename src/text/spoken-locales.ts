/** The locales that the bot speaks, by Discord's codes, each under its own name. */
export const LOCALE_NAMES: Readonly<Record<string, string>> = {
  'en-GB': 'English, UK',
  'en-US': 'English, US',
  de: 'Deutsch',
  'es-ES': 'Español',
  'es-419': 'Español, LATAM',
  fr: 'Français',
  'pt-BR': 'Português do Brasil',
};

export const TRANSLATED_LOCALES = Object.keys(LOCALE_NAMES).filter((locale) => !locale.startsWith('en'));
