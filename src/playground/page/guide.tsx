import type { VNode } from 'preact';
import { useClient } from './client.ts';

function Try({ text }: { text: string }): VNode {
  const { suggest } = useClient();
  return (
    <button type="button" class="try" onClick={() => suggest(`${text} `)}>
      {text}
    </button>
  );
}

function PickTimes(): VNode {
  return (
    <li>
      Click each guest's name to become them, and <b>Pick my times</b>. Give them a time in common, and the
      question becomes the invitation, with everyone going.
    </li>
  );
}

function FirstMinute(): VNode {
  const { members, me } = useClient().screen;
  const friends = members.slice(1, 4).map(({ name }) => `@${name}`);
  return (
    <>
      <p>This is the real bot, just added to a made-up community. Nobody had joined it. You are {me.name}.</p>
      <ol>
        <li>As {members[0]?.name}, an admin, press the button on the bot's welcome.</li>
        <li>
          Send <Try text={`/plan what: Board games with: ${friends.join(' ')}`} /> and join in one tap. Then
          press <b>Ask which times work</b>.
        </li>
        <PickTimes />
      </ol>
    </>
  );
}

function FirstPlan(): VNode {
  const { screen } = useClient();
  return (
    <>
      <p>This is the real bot in a made-up community. You are {screen.me.name}.</p>
      <ol>
        <li>
          Send <Try text="/plan what: Board games" /> and press <b>Ask which times work</b>.
        </li>
        <PickTimes />
        <li>
          Press <b>Can't make it</b>, and the seat is offered on. Move the clock <b>To the plan</b> for the
          reminder.
        </li>
      </ol>
      <p>
        To start as a brand-new server, run <code>npm start -- --new</code>, or add <code>--new</code> to{' '}
        <code>convene playground</code> if you installed the package.
      </p>
    </>
  );
}

function Campaign(): VNode {
  const { members, me } = useClient().screen;
  const others = members.filter(({ id }) => id !== me.id).slice(0, 3);
  const names = others.map(({ name }) => `@${name}`);
  return (
    <details>
      <summary>A campaign</summary>
      <ol>
        <li>
          Send{' '}
          <Try
            text={`/plan what: Campaign with: ${names.join(' ')} needs: ${names[0]} at-least: 3 when: every week`}
          />
          , press <b>Ask which times work</b>, and pick your times.
        </li>
        <li>
          Become each of the others and pick theirs. It takes {others[0]?.name}, the game master, and any two
          more.
        </li>
        <li>
          Move the clock <b>To the next round</b>. The bot asks by itself, and <b>Same as last time</b>{' '}
          answers in one tap.
        </li>
      </ol>
    </details>
  );
}

function ClubNight(): VNode {
  const { screen, go, act } = useClient();
  const [organiser] = screen.members;
  const stage = (): void => {
    go({ memberId: organiser?.id, channelId: screen.channels[0]?.id });
    void act({ kind: 'club-night' });
  };
  return (
    <details>
      <summary>A club night</summary>
      <ol>
        <li>
          <button type="button" class="link" onClick={stage}>
            Fill an open call
          </button>
          . You become {organiser?.name}, who posts it, and members of every club sign up.
        </li>
        <li>
          Press <b>Manage</b>, <b>Split into groups</b> and <b>Post the groups</b>. Friends share a table.
        </li>
        <li>
          Become someone else and press <b>Going</b> or <b>Can't make it</b>. Few others are moved, if any.
        </li>
      </ol>
    </details>
  );
}

/** What to try, for somebody who has never seen the bot. */
export function Guide(): VNode {
  const { screen, go, suggest } = useClient();
  const arrive = (): void => {
    go({ memberId: screen.members.at(-1)?.id });
    suggest('/join timezone: ');
  };
  return (
    <section class="guide" aria-label="Things to try">
      <h2>Things to try</h2>
      {screen.isNew ? <FirstMinute /> : <FirstPlan />}
      <Campaign />
      {!screen.isNew && <ClubNight />}
      <details>
        <summary>More</summary>
        <ul>
          <li>
            Be particular: <Try text="/plan what: Picnic people: 6 when: next weekend with: @Katja" />
          </li>
          <li>
            Ask too much: <Try text="/plan what: Party people: 12 strangers: 0" />
          </li>
          <li>Tap or click a member, in the list or above a message, for the bot's commands on them.</li>
          <li>
            See <Try text="/me show" />, <Try text="/plans" />, <Try text="/setup" /> or <Try text="/help" />.
          </li>
          <li>
            <button type="button" class="link" onClick={arrive}>
              Join as a newcomer
            </button>
            , then add your own calendar with <Try text="/calendar link" /> or <Try text="/calendar upload" />
            . It is deleted when the playground stops. Or link this one: <code>{screen.sampleFeedUrl}</code>
          </li>
        </ul>
      </details>
    </section>
  );
}
