export const WARNING_KINDS = ['no-events', 'broken-event', 'broken-repeat', 'unknown-zone'] as const;

/** Something that the calendar's owner should know. The text never holds an event's details. */
export interface Warning {
  kind: (typeof WARNING_KINDS)[number];
  text: string;
}
