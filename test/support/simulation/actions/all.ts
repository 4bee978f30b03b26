import type { SimulatedAction } from './action.ts';
import { GROUPING } from './grouping.ts';
import { GUESTS } from './guests.ts';
import { LIVING } from './living.ts';
import { MANAGING } from './managing.ts';
import { PLANNING } from './planning.ts';
import { ROTAS } from './rotas.ts';

const BY_NAME = { ...PLANNING, ...GUESTS, ...MANAGING, ...GROUPING, ...LIVING, ...ROTAS };

export type ActionName = keyof typeof BY_NAME;
export const ACTIONS: ReadonlyMap<string, SimulatedAction> = new Map(Object.entries(BY_NAME));
