import { daysIn, LENGTH, type Period } from '../grammar/named-period.ts';
import { type DateContext, takePeriod } from '../grammar/period.ts';
import { phrase, Scanner } from '../grammar/scanner.ts';

const OPENING = phrase(
  '(?:(?:im|i am) )?(?:away )?(?:(?:on|in|during|over|for|all of|all) (?!\\d+ ?[dwm]|an? ))?',
);
const LASTING = phrase(`(?:for )?${LENGTH}(?= from| starting|\\.?$)`);
const BACK = phrase('(?:(?:im|i am) )?back(?: on)?');
const FULL_STOP = phrase('\\.');

function takeAway(scanner: Scanner, context: DateContext): Period | undefined {
  const whole = takePeriod(scanner, context);
  if (whole) return whole;
  if (scanner.take(BACK)) {
    const back = takePeriod(scanner, context);
    return back && { from: context.today, to: back.from - 1 };
  }
  scanner.take(OPENING);
  const length = scanner.take(LASTING);
  const period = takePeriod(scanner, context);
  if (!length) return period;
  if (period && period.to !== Infinity) return undefined;
  const from = period?.from ?? context.today;
  return { from, to: from + daysIn(length[1], length[2], from) - 1 };
}

/** The days, if all that the text names is one run of them: "5-12 March", "for 2 weeks", "back on monday". */
export function readOneRun(text: string, context: DateContext): Period | undefined {
  const scanner = new Scanner(text);
  const period = takeAway(scanner, context);
  scanner.take(FULL_STOP);
  return scanner.done ? period : undefined;
}
