import { AttachmentBuilder } from 'discord.js';
import { calendarFile } from '../../plans/rules/calendar-file.ts';
import { calendarLinks } from '../../plans/rules/calendar-links.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import type { Text } from '../../text/catalogue.ts';
import type { View } from '../plumbing/view.ts';
import { linkButton, row } from '../plumbing/view.ts';
export function calendarAttachment(plans: readonly Plan[], name = 'plan.ics'): AttachmentBuilder {
  return new AttachmentBuilder(Buffer.from(calendarFile(plans)), { name });
}

/** A private reply with the ways to put the plan in one's calendar. */
export function withCalendar(t: Text, plan: Plan, view: View): View {
  const { google, outlook, outlookAtWork } = calendarLinks(plan);
  const links = row(
    linkButton(t('add-to-google'), google),
    linkButton(t('add-to-outlook'), outlook),
    linkButton(t('add-to-outlook-at-work'), outlookAtWork),
  );
  return { ...view, components: [links, ...(view.components ?? [])], files: [calendarAttachment([plan])] };
}
