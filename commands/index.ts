import type { Command, Control } from '../src/discord/handlers.ts';

export const commands: readonly Command[] = [];

/** The buttons, selects and modals that the commands lead to. */
export const controls: readonly Control[] = [];
