export const DATE_ORDERS = ['day-first', 'month-first'] as const;

/** Whether 03/04 is in April or in March. */
export type DateOrder = (typeof DATE_ORDERS)[number];
