import type { RecordType } from '../../store/store.ts';
import type { Plan } from '../model/plan.ts';
import { planSchema } from '../model/plan.ts';
import { planFromVersion1 } from './from-version-1.ts';
import { planFromVersion2 } from './from-version-2.ts';

/** By plan id. */
export const planRecord: RecordType<Plan> = {
  kind: 'plan',
  version: 3,
  schema: planSchema,
  migrations: { 1: planFromVersion1, 2: planFromVersion2 },
};
