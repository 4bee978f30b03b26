/** What one of the bot's own ports answers. It is plain text and is not cached, unless it says otherwise. */
export interface HttpReply {
  status: number;
  contentType?: string;
  headers?: Readonly<Record<string, string>>;
  text: string;
}
