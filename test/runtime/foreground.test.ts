import { expect, test, vi } from 'vitest';
import { Foreground } from '../../src/runtime/foreground.ts';

function foregroundAtStandstill() {
  const time = { ms: 0 };
  vi.spyOn(performance, 'now').mockImplementation(() => time.ms);
  return { foreground: new Foreground(), time };
}

test('background work waits until a command has ended, also by failing', async () => {
  const { foreground } = foregroundAtStandstill();
  const order = [];
  const command = foreground.run(async () => {
    await new Promise(setImmediate);
    order.push('command');
    throw new Error('refused');
  });
  const batch = foreground.giveWay().then(() => order.push('batch'));
  await expect(command).rejects.toThrow('refused');
  await batch;
  expect(order).toEqual(['command', 'batch']);
});

test('commands that never end, or never stop coming, do not keep it waiting', async () => {
  const { foreground, time } = foregroundAtStandstill();
  const beginCommand = () => void foreground.run(() => new Promise(() => {}));
  beginCommand();
  const batch = foreground.giveWay().then(() => time.ms);
  time.ms = 500;
  beginCommand();
  expect(await batch).toBe(500);
});
