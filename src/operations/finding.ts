/** One line of `convene doctor`. A problem stops the bot from working; a warning does not. */
export interface Finding {
  subject: string;
  state: 'ok' | 'warning' | 'problem';
  text: string;
}
