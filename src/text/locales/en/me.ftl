### /me and its buttons.

me-picked-self = That is you. Pick someone else as `member`.
me-picked-bot = That is a bot, and bots are never invited. Pick a person as `member`.

show-away = **Away:** { $dates }
show-reminders =
    {"**"}Reminders by direct message:** { $byDm ->
        [on] on
       *[off] off
    }
show-change-hours = Change hours
show-circle = -# **Your circle:** { $circle }
circle-in-dm = Each server has its own. Run `/me show` there to see it.
circle-not-joined = You have not joined on this server. `/join` does it in one step.
circle-empty-counting = Nobody yet. Name people with `/me friend`, or chat with others who have joined.
circle-empty-not-counting = Nobody yet. Name people with `/me friend`.
circle-list =
    { $count ->
        [one] { USERS($userIds) }
       *[other] { USERS($userIds) } (in no particular order)
    }
circle-long-list =
    { USERS($userIds) }, with { $more ->
        [one] { $more } other
       *[other] { $more } others
    } (in no particular order)

hours-saved = Saved, for all your servers.
hours-change = Change

away-saved = I will leave you out of new plans: **{ $dates }**.
away-saved-with-plans =
    { away-saved } You are still going to { $count ->
        [one] { $count } plan
       *[other] { $count } plans
    } then: see `/plans`.
# The first few runs of days in a pattern.
away-next = The next are { $dates }.
away-removed = Removed.
away-none = You have no away dates. Pick days below, or type them: `/me away dates: next week`, `thu 14:00-22:00` or `4 on 4 off from monday`.
away-heading = Your away dates:
away-remove-menu = Remove dates
away-pick-menu = Pick the days you are away
# Under a day in that menu.
away-by-pattern = Already away by a pattern
away-list-full = I can keep { $most } absences at a time. Run `/me away` to remove one first.

friend-list =
    Friends you have named here: { USERS($userIds) }.
    -# To take someone off, name them in `member` with `remove: True`.
friend-list-empty = You have named no friends here yet. Pick the people you know below, or open someone’s menu and choose **Apps → { command-add-as-friend }**.
friend-menu = Add friends
friend-added =
    { $count ->
        [one] { USERS($userIds) } now counts as your friend
       *[other] { USERS($userIds) } now count as your friends
    } in the plans that you make. They are not told. If they name you too, it counts in everyone’s plans.
friend-removed =
    { USERS($userIds) } { $count ->
        [one] is
       *[other] are
    } off your list of friends.
friend-not-joined =
    { USERS($userIds) } { $count ->
        [one] has
       *[other] have
    } not joined here, so nothing was saved about them. You can still name them in a plan’s `with`.
friend-list-full = You can name { $most } friends here at most, so nothing was saved. Remove someone first.
friend-too-many-at-once = I can take { $most } people at a time. Name fewer in `members`, and the rest afterwards.
friend-picked-self = That is you. Pick someone else.
friend-picked-bot = That is a bot, and bots are never invited. Pick a person.

avoid-list =
    You avoid { USERS($userIds) }. I never choose you for a plan together, and never ping you for theirs. Nobody else is told.
    -# Add `member` and `remove: True` to take someone off.
avoid-list-empty = Your avoid list is empty. To be kept apart from someone, run `/me avoid member: @someone`. They are not told.
avoid-added =
    From now on I never choose you and { USER($userId) } for a plan together, never ping you for a plan of theirs, and never add you to their thread. They cannot take a seat at your open call.
    -# Others can still invite you both, and I then tell you privately. I will never say that you avoid them, but a determined person may work it out.
avoid-shared = You both take part in { ALL($titles) }. That stays so, unless you choose otherwise.
avoid-shared-plan = { TITLE($what) }
avoid-removed = { USER($userId) } is off your avoid list.
avoid-not-listed = { USER($userId) } is not on your avoid list, so nothing has changed. `/me avoid` shows the list.
avoid-list-full = Your avoid list is full at { $most } people. Remove someone first.
invitations-choice =
    { $from ->
       *[anyone] anyone
        [circle] my circle
        [nobody] nobody
    }
invitations-from =
    { $from ->
       *[anyone] You take invitations from **anyone**.
        [circle] You take invitations from **your circle**: the friends you name and the people you talk with. `/me show` lists them.
        [nobody] You take invitations from **nobody**. You can still take a seat at an open call.
    }
invitations-no-circle = You have not joined, so your circle is empty and nobody can invite you. `/join` starts one.
invitations-how-to-change = -# This holds on every server. The `from` option changes it.

reminders-on = Reminders by direct message are **on**. Discord must allow direct messages from the server for them to arrive.
reminders-off = Reminders by direct message are **off**. I remind you in the plan’s channel.
reminders-turn-on = Turn on
reminders-turn-off = Turn off

data-none = I have nothing stored about you.
data-file-refused = Discord is not taking files here just now. Run `/me export` in a DM with me, or try again later.
data-exported = Here is all your data, from every server.
data-exported-compressed = { data-exported } The file is large, so it is compressed with gzip.
forget-confirm = This erases your hours, calendars, friends, avoid list, counts and `/me invitations` choice on **every server**, and takes you out of every plan. It cannot be undone. `/me export` gives you a copy first.
forget-cancels =
    ⚠️ It also cancels { $count ->
        [one] the plan
       *[other] the { $count } plans
    } that you organise. To keep one, hand it over first in `/plans`.
forget-yes = Erase my data
forget-no = Keep it
forget-done = Your data is erased, and I no longer count or suggest you. People can still name you in a plan, unless you stop that with `/me invitations`.
forget-kept = Nothing was erased.
