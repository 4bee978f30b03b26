### Why a /plan cannot be used as typed. $option is the name of an option, which is the same in every language.

request-needs-title = Say what the plan is, such as `what: Board games`.
request-fewest-above-most = `at-least` is { $atLeast }, but the group is for at most { $people }. Use `people: { $atLeast }` or a lower `at-least`.
request-organiser-left-out = You are always part of your own plan. Take your own name out of `without`.
request-group-too-large = A group has at most { $most } people, you included. Name fewer in `with`.
request-named-and-left-out = { USER($userId) } is in both `with` and `without`. Keep just one.
request-names-avoided = { USER($userId) } is on your own avoid list. Take them out of `with`, or change it with `/me avoid`.
request-names-role = `{ $option }` takes people, not roles. To choose guests from a role, use the `role` option.
request-unknown-person = I cannot tell who { QUOTE($typed) } is. Type @ and pick each person from Discord's list, such as `{ $option }: @Ann @Bo`.
request-out-of-range = `{ $option }` is a whole number from { $least } to { $most }, such as `{ $option }: { $example }`.
request-time-passed = That time has passed. Run `/plan` again with a later `when`, such as `when: tomorrow evening`.
request-needs-role = On this server, planning is for people with { ROLE($roleId) }. Ask one of them, or an admin.
request-named-cannot-see =
    { USERS($userIds) } cannot see this channel. Plan in one that they can see, or leave { $count ->
        [one] them
       *[other] those people
    } out.
request-names-bot =
    { USERS($userIds) } { $count ->
        [one] is a bot
       *[other] are bots
    }, and bots are never invited. Name only people.
request-named-takes-none =
    { USERS($userIds) } { $count ->
        [one] has
       *[other] have
    } limited who may invite them, so I cannot. Plan without them, and they can still ask for a seat.
request-named-not-joined =
    { USERS($userIds) } { $count ->
        [one] has
       *[other] have
    } not joined, and this server keeps plans to people who have. Ask them to run `/join`, or plan without them.
request-private-thread-too-large = I cannot tell who is in this private thread on a server this large. Name the guests in `with`.
request-member-too-fast = You are planning faster than I allow. Wait a few seconds, then try again.
request-server-too-fast = Many people here are planning at once. Wait a few seconds, then try again.
request-solver-busy = I am working on a lot of plans just now. Please try again in a minute.
request-too-many-plans = You have { $most } plans coming up already. Cancel one with `/plans` first.

## The form that "Plan with" opens. Its title and labels hold 45 characters, and the hints 100.

plan-with-title = Make a plan together
plan-with-what = What?
plan-with-what-example = Board games
plan-with-when = When?
plan-with-when-hint = Leave it empty for the next 14 days.
plan-with-when-example = friday evening
plan-with-people = How many people?
plan-with-people-hint = Leave it empty for just the two of you. You can add people next.
form-plan-title = Make a plan
form-plan-who = Who?
form-plan-who-hint = They need not have joined. I suggest people for any other seats.
form-plan-people-hint = You included. Leave it empty for 4, or for everyone you picked if that is more.
form-plan-open-people-hint = You included. Leave it empty for whoever signs up.

request-has-invite = A plan cannot carry an invite to a Discord server, because AutoMod does not check what I post. Leave the link out, and post it yourself.
request-barred = A moderator has barred you from planning on this server. You can still answer invitations, and cancel your own plans with `/plans`.

## Other readings of a /plan. Those with $role or $names are buttons, which hold 80 characters.

doubt-half-of-day = That time could be in either half of the day. Which do you mean?
doubt-role = `with` takes people, and Discord does not tell me who is in a role. I can choose among those in it who have joined, as the `role` option does.
doubt-all-of-role = Everyone in { $role } who has joined ({ $count })
doubt-some-of-role = Choose { $count } from { $role }
doubt-title = The title seems to say when or who, and this preview does not follow it. The last button does.
doubt-stretch = I looked for { DURATION($minutes) } within those days. Did you mean all of that time?
doubt-whole-stretch = Plan the whole stretch
doubt-with = With { ALL($names) }
doubt-from-role = Guests from { $role }
doubt-expired = That choice is no longer open. Run `/plan` again.
