import { type Message, message } from '../text/message.ts';
import { PROVIDER_IDS, providerOf } from './providers.ts';

export const ADVICE = [...PROVIDER_IDS, 'any-link', 'export', 'upload-again', 'rota'] as const;

/** The next step for someone who gave something other than a calendar. */
export type Advice = (typeof ADVICE)[number];

/** How to get the right link, for someone who gave a wrong one. */
export function adviceFor(url: URL): Advice {
  return providerOf(url)?.id ?? 'any-link';
}

export function adviceMessage(advice: Advice): Message {
  switch (advice) {
    case 'any-link':
      return message('feed-advice-any-link');
    case 'export':
      return message('feed-advice-export');
    case 'upload-again':
      return message('feed-advice-upload-again');
    case 'rota':
      return message('feed-advice-rota');
    default:
      return message('feed-advice-provider', {
        provider: advice,
        steps: message('provider-steps', { provider: advice }),
      });
  }
}
