// What members did before the upgrade. Each scene leaves one plan in mid-life, in a channel of its own name.
// A scene is left out for a release before `since`, which lacked the feature, and for one after `until`.
import { busyCalendar } from '../../support/busy-calendar.ts';

const NO = "Can't make it";

/** Series that need a past. They are played on Monday 15 February 2027. */
export const EARLIER_SCENES = {
  strikes: {
    since: '0.2.0',
    async play({ ida, bo, cy, invite, repeatWeekly, passTo, latestInvitation }) {
      await repeatWeekly(ida, await invite(ida, { with: [bo, cy], when: '16 feb 7pm' }));
      for (const end of ['02-16T22:00', '02-23T22:00']) {
        await bo.press(latestInvitation(), 'Going');
        await passTo(end);
      }
    },
  },
  'between-rounds': {
    async play({ jo, bo, invite, repeatWeekly, passTo }) {
      const first = await invite(jo, { with: [bo], when: '25 feb 7pm' });
      await bo.press(first, 'Going');
      await repeatWeekly(jo, first);
      await jo.run('me away', { dates: '2-10 March' });
      await passTo('02-25T22:00');
    },
  },
};

/** Played on Monday 1 March from 07:00. To Ann, Bo is closest, then Cy, Di and Ed. */
export const SCENES = {
  offer: {
    async play({ ann, bo, cy, invite }) {
      const invitation = await invite(ann, { people: 3, when: '5 march 7pm' });
      await cy.press(invitation, 'Going');
      await bo.press(invitation, NO);
    },
  },
  held: {
    since: '0.2.0',
    async play({ ann, bo, cy, invite, keep }) {
      const invitation = await invite(ann, { with: [bo, cy], when: '6 march 7pm' });
      await cy.press(invitation, 'Going');
      keep('other times', await bo.press(invitation, NO));
    },
  },
  'round-open': {
    async play({ ann, bo, invite, repeatWeekly }) {
      const invitation = await invite(ann, { people: 3, when: '3 march 7pm', where: 'Home' });
      await bo.press(invitation, 'Going');
      await repeatWeekly(ann, invitation);
    },
  },
  skipped: {
    since: '0.2.0',
    async play({ ida, di, invite, repeatWeekly, manage, confirm }) {
      const invitation = await invite(ida, { with: [di], when: '4 march 4pm' });
      await repeatWeekly(ida, invitation);
      const skipping = await ida.press(await manage(ida, invitation, 'Cancel the plan'), 'Skip this one');
      await confirm(ida, skipping, /^Yes/);
    },
  },
  'open-call': {
    async play({ fay, bo, cy, di, jo, idle, latestInvitation }) {
      // Fay has no friends, so nothing fits.
      const preview = await fay.run('plan', { what: 'open-call', people: 3, reach: 1, when: '7 march 7pm' });
      await fay.press(await fay.press(preview, 'Make it an open call'), 'Post the open call');
      await idle();
      for (const guest of [bo, cy, di, jo]) await guest.press(latestInvitation(), 'Going');
    },
  },
  request: {
    async play({ fay, bo, ed, invite, keep }) {
      const invitation = await invite(fay, { with: [bo], when: '3 march 10am' });
      await bo.press(invitation, 'Going');
      await ed.press(await ed.press(invitation, 'Going'), 'Ask for a seat');
      keep('request panel', await fay.press(invitation, 'Manage'));
    },
  },
  removed: {
    since: '0.2.0',
    async play({ fay, bo, cy, invite, manage, keep }) {
      const invitation = await invite(fay, { with: [bo, cy], when: '3 march 1pm' });
      await cy.press(invitation, 'Going');
      await fay.choose(await manage(fay, invitation, 'Guests and seats'), 'Remove a guest', 'Cy');
      keep('guests panel', await manage(fay, invitation, 'Guests and seats'));
    },
  },
  answers: {
    async play({ gus, bo, cy, di, ed, invite, idle }) {
      const invitation = await invite(gus, { with: [bo, cy, di, ed], when: '4 march 10am' });
      bo.react(invitation, '✅');
      ed.react(invitation, '❌');
      await idle();
      await cy.press(invitation, 'Maybe');
      await di.press(invitation, NO);
    },
  },
  moved: {
    async play({ gus, bo, cy, invite, manage, idle, noteSequence }) {
      const invitation = await invite(gus, { with: [bo, cy], when: '22 march 7pm' });
      bo.react(invitation, '✅');
      for (let moves = 0; moves < 2; moves++) {
        for (const guest of moves === 0 ? [cy] : [bo, cy]) await guest.press(invitation, 'Going');
        await idle();
        noteSequence(invitation);
        await gus.press(await manage(gus, invitation, 'Reschedule'), /^Move to/);
        await idle();
      }
    },
  },
  'thread-and-event': {
    async play({ hal, bo, invite, manage, idle, keep, noteSequence }) {
      const invitation = await invite(hal, { with: [bo], when: '5 march 10am' });
      keep('going', await bo.press(invitation, 'Going'));
      await manage(hal, invitation, 'Start a thread');
      await manage(hal, invitation, /server event/);
      await idle();
      noteSequence(invitation);
      keep('panel', await hal.press(invitation, 'Manage'));
      keep('reschedule panel', await manage(hal, invitation, 'Reschedule'));
      keep('cancel panel', await manage(hal, invitation, 'Cancel the plan'));
    },
  },
  private: {
    async play({ hal, bo, cy, invite, allowBot }) {
      // Version 0.1.0 could not add guests without this.
      allowBot('ManageThreads');
      const options = { with: [bo, cy], when: '5 march 1pm' };
      await bo.press(await invite(hal, options, 'Send in a private thread'), 'Going');
    },
  },
  cancelled: {
    async play({ hal, di, invite, manage }) {
      const invitation = await invite(hal, { with: [di], when: '6 march 10am' });
      await di.press(invitation, 'Going');
      await hal.press(await manage(hal, invitation, 'Cancel the plan'), 'Yes, cancel it');
    },
  },
  question: {
    since: '0.2.0',
    async play({ ida, bo, cy, ask, pick, keep }) {
      const question = await ask(ida, { with: [bo, cy], when: '15-16 march' });
      await pick(bo, question, /^Tue/);
      keep('pick menu', await cy.press(question, 'Pick my times'));
    },
  },
  stalled: {
    since: '0.2.0',
    async play({ ida, di, ed, ask, pick }) {
      const question = await ask(ida, { with: [di, ed], when: '15-16 march' });
      await pick(di, question, /^Mon/);
      await ed.press(await ed.press(question, 'Pick my times'), 'None of these');
    },
  },
  settled: {
    since: '0.2.0',
    async play({ ida, bo, cy, ask, pick }) {
      const question = await ask(ida, { with: [bo, cy], when: '19-20 march' });
      for (const guest of [bo, cy]) await pick(guest, question, /^Sat/);
    },
  },
  campaign: {
    since: '0.3.0',
    async play({ hal, kim, mal, gus, ask, pick }) {
      const options = { with: [kim, mal, gus], needs: `${kim}`, 'at-least': 3, when: 'every week' };
      const question = await ask(hal, options);
      for (const regular of [hal, mal, gus]) await pick(regular, question, /^Thu/);
    },
  },
  tables: {
    since: '0.3.0',
    async play({ fay, gus, jo, kim, mal, invite, manage, keep }) {
      const call = await invite(fay, { open: true, when: '27 march 7pm' }, 'Post the open call');
      for (const guest of [gus, jo, kim, mal]) await guest.press(call, 'Going');
      keep('seat me with', await kim.press(call, 'Seat me with'));
      const preview = await fay.choose(await manage(fay, call, 'Split into groups'), 'Group size', '2-3');
      await fay.press(preview, 'Post the groups');
    },
  },
  trip: {
    since: '0.3.0',
    async play({ jo, kim, mal, ask, pick }) {
      const question = await ask(jo, { with: [kim, mal], duration: '2 nights', when: '1-30 april' });
      await pick(kim, question, /16/);
    },
  },
  subscription: {
    since: '0.3.0',
    async play({ gus, kim, invite, keep, noteLink }) {
      await kim.press(await invite(gus, { with: [kim], when: '29 march 7pm' }), 'Going');
      await kim.run('me away', { dates: '4 on 4 off from 3 May' });
      const reply = await kim.run('calendar subscribe');
      keep('subscription', reply);
      noteLink(reply);
    },
  },
  // Looks at a calendar were weighted in this release alone.
  rations: {
    since: '0.2.0',
    until: '0.2.0',
    async play({ mal, kim, invite, manage, idle }) {
      const invitation = await invite(mal, { with: [kim], when: '24 march 7pm' });
      for (let move = 0; move < 9; move++) {
        await mal.submit(await manage(mal, invitation, 'Edit'), { when: move % 2 ? '19:00' : '20:00' });
        await idle();
      }
      const data = busyCalendar([['2027-03-03T08:00Z', '2027-03-03T23:00Z']]);
      await kim.run('calendar upload', { file: { name: 'work.ics', data } });
      for (let hour = 10; hour < 18; hour++)
        await mal.run('plan', { what: 'Look', people: 2, with: [kim], when: `3 march ${hour}:00` });
    },
  },
  reminded: {
    async play({ gus, di, invite, passTo }) {
      await di.press(await invite(gus, { with: [di], when: '1 march 10am' }), 'Going');
      await passTo('03-01T09:05');
    },
  },
  preview: {
    async play({ ann, keep }) {
      keep('preview', await ann.run('plan', { what: 'preview', people: 3, when: '8 march 7pm' }));
      keep('wide preview', await ann.run('plan', { what: 'wide', people: 3, when: '25-27 march' }));
      keep('no match', await ann.run('plan', { what: 'crowd', people: 20 }));
      keep('plans', await ann.run('plans'));
    },
  },
  // Last, because Discord takes no post in this channel from here on.
  owed: {
    async play({ hal, ed, invite, manage, refusePosts }) {
      const invitation = await invite(hal, { with: [ed], when: '6 march 1pm' });
      refusePosts();
      await manage(hal, invitation, 'Nudge');
    },
  },
};
