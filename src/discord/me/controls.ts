import type { Control } from '../plumbing/handlers.ts';
import { avoidControl } from './avoid.ts';
import { awayControl } from './away.ts';
import { dataControls } from './data.ts';
import { friendControl } from './friend.ts';
import { hoursControls } from './hours.ts';
import { remindersControl } from './reminders.ts';

export const meControls: Control[] = [
  ...hoursControls,
  awayControl,
  friendControl,
  avoidControl,
  remindersControl,
  ...dataControls,
];
