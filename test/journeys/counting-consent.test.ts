import { expect, test } from 'vitest';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { attentionFrom, circleOf } from '../support/closeness.ts';
import { NOW } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

/** Ann joined while counting was on, and it is off now. */
async function countingOff() {
  const world = await createWorld({ now: NOW });
  const admin = world.addMember('Admin', { admin: true });
  const [ann] = await world.join(['Ann']);
  const panel = await admin.press(await admin.run('setup'), 'Turn counting off');
  await admin.press(panel, 'Turn counting off');
  return { world, admin, ann, panel };
}

/** The question about counting that followed an answer, if any did. */
async function questionAfter(world, answering) {
  const answer = await answering;
  await world.idle();
  return answer.followUps.find(({ buttons }) => buttons.includes('I agree'));
}

test('someone who joined without counting is not counted, from history either, until they agree', async () => {
  const { world, admin, ann, panel } = await countingOff();
  const [bo] = await world.join(['Bo']);
  const past = { unheard: true, at: world.clock.now() - HOUR_MS };
  ann.say({ ...past, replyTo: bo.say(past) });
  expect(await questionAfter(world, bo.run('plans'))).toBeUndefined();

  await admin.press(await admin.press(panel, 'Turn counting on'), 'Read recent history');
  await expect.poll(() => panel.text).toMatch(/Done/);
  await world.befriend([ann, bo]);
  const question = await questionAfter(world, bo.run('plans'));
  expect(question.ephemeral).toBe(true);
  expect(await questionAfter(world, ann.run('plans'))).toBeUndefined();
  expect([await attentionFrom(ann), await attentionFrom(bo)]).toEqual([{}, {}]);

  await world.advance(HOUR_MS);
  await bo.press(question, 'I agree');
  // Her two replies, each counted once.
  await expect
    .poll(() => attentionFrom(ann), { interval: 300 })
    .toEqual({ [bo.id]: expect.closeTo(Math.log2(3), 1) });
});

test('the question comes once, also after a press, and again with /join', async () => {
  const { world, admin, ann, panel } = await countingOff();
  const [bo] = await world.join(['Bo']);
  const help = await bo.run('help');
  await world.idle();
  await admin.press(panel, 'Turn counting on');

  const question = await questionAfter(world, bo.press(help, 'What is stored'));
  expect((await bo.press(question, 'No, thanks')).text).toContain('Nothing of yours is counted');
  await world.restart();
  expect(await questionAfter(world, bo.run('plans'))).toBeUndefined();
  await world.befriend([ann, bo]);
  expect(await circleOf(ann)).toEqual([]);

  await bo.press(await questionAfter(world, bo.run('join')), 'I agree');
  await world.befriend([ann, bo]);
  expect(await circleOf(ann)).toEqual([bo.id]);
});

test('a card that was posted while counting was off keeps its promise afterwards', async () => {
  const { world, admin, ann, panel } = await countingOff();
  await admin.press(panel, 'Post the join card');
  const card = await world.post(/Want to be invited/);
  expect(card.text).toContain('would ask you before counting');
  await admin.press(panel, 'Turn counting on');

  const bo = world.addMember('Bo');
  const joining = bo.submit(await bo.press(card, 'Count me in'), { 'Time zone': 'Berlin' });
  expect(await questionAfter(world, joining)).toBeDefined();
  await world.befriend([ann, bo]);
  expect(await attentionFrom(bo)).toEqual({});
});

test('nothing is counted while the operator has counting off, and nobody afterwards who joined then', async () => {
  const world = await createWorld({ now: NOW, env: { COUNTING: 'off' } });
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  await world.befriend([ann, bo]);
  expect(await attentionFrom(ann)).toEqual({});
  await world.stop();
  await world.start({ COUNTING: 'on' });
  await world.befriend([ann, bo]);

  expect(await questionAfter(world, ann.run('plans'))).toBeDefined();
  expect(await attentionFrom(ann)).toEqual({});
});

test('consent is explained once: before the tap if there is one, and otherwise after /join', async () => {
  const world = await createWorld({ now: NOW });
  const [ann, bo] = ['Ann', 'Bo'].map((name) => world.addMember(name));
  const prompt = await ann.run('plan', { what: 'Tea', with: [bo], people: 2 });
  expect(prompt.text).toContain('never read');
  const joined = await ann.press(prompt, /^Yes, it is/);
  expect(joined.text).toContain('You are in');
  expect(joined.text).not.toContain('never read');
  expect(joined.text.split(/\s+/).length).toBeLessThan(40);

  expect((await bo.run('join', { timezone: 'Berlin' })).text).toContain('never read');
});
