import { AttachmentBuilder } from 'discord.js';
import { calendarFile } from '../../plans/delivery/calendar-file.ts';
import { calendarLinks } from '../../plans/delivery/calendar-links.ts';
import type { FixedPlan } from '../../plans/model/plan.ts';
import type { Text } from '../../text/catalogue.ts';
import type { View } from '../plumbing/view.ts';
import { linkButton, row } from '../plumbing/view.ts';
export function calendarAttachment(plans: readonly FixedPlan[], name = 'plan.ics'): AttachmentBuilder {
  return new AttachmentBuilder(Buffer.from(calendarFile(plans)), { name });
}

/** A private reply with the ways to put the plan in one's calendar. */
export function withCalendar(t: Text, plan: FixedPlan, view: View): View {
  const { google, outlook, outlookAtWork } = calendarLinks(plan);
  const links = row(
    linkButton(t('add-to-google'), google),
    linkButton(t('add-to-outlook'), outlook),
    linkButton(t('add-to-outlook-at-work'), outlookAtWork),
  );
  return { ...view, components: [links, ...(view.components ?? [])], files: [calendarAttachment([plan])] };
}
