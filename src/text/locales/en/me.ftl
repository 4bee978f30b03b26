### /me and its buttons.

me-picked-self = That is you. Pick someone else as `member`.
me-picked-bot = That is a bot, and bots are never invited. Pick a person as `member`.

show-title = About you
show-away = **Away:** { $dates }
show-reminders =
    {"**"}Reminders by direct message:** { $byDm ->
        [on] on
       *[off] off
    }
show-change-hours = Change hours
circle-heading = Your circle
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
away-removed = Removed.
away-none = You have no away dates. Add some like this: `/me away dates: next week`.
away-heading = Your away dates:
away-remove-menu = Remove dates
away-list-full = I can keep { $most } absences at a time. Run `/me away` to remove one first.

friend-list =
    Friends you have named here: { USERS($userIds) }.
    -# Add `member` to name another, with `remove: True` to take one off.
friend-list-empty = You have named no friends here yet. `/me friend member: @someone` tells me that you know them.
friend-added = { USER($userId) } now counts as your friend in the plans that you make. They are not told. If they name you too, it counts in everyone’s plans.
friend-removed = { USER($userId) } is off your list of friends.
friend-not-joined = { USER($userId) } has not joined here, and I keep nothing about people who have not, so nothing was saved. Ask them to run `/join`, then try again.
friend-list-full = You have named { $most } friends here, which is the most. Remove one first.

avoid-list =
    I never put you in a plan with { USERS($userIds) }. Nobody else is told.
    -# Add `member` and `remove: True` to take someone off.
avoid-list-empty = Your avoid list is empty. `/me avoid member: @someone` keeps the two of you out of the same plans, and they are not told.
avoid-added =
    From now on I will not put you and { USER($userId) } in a plan together, on any server. Neither they nor anyone else is told.
    -# Plans that you already share stay as they are: see `/plans`.
avoid-removed = { USER($userId) } is off your avoid list.
avoid-not-joined = { USER($userId) } has not joined, so I never invite them, and I keep nothing about them: **nothing was saved**. If they join later, run this again.
avoid-list-full = Your avoid list is full at { $most } people. Remove someone first.

reminders-on = Reminders by direct message are **on**. Discord must allow direct messages from the server for them to arrive.
reminders-off = Reminders by direct message are **off**. I remind you in the plan’s channel.
reminders-turn-on = Turn on
reminders-turn-off = Turn off

data-none = I have nothing stored about you.
data-exported = Here is all your data, from every server.
forget-confirm = This erases your hours, calendars, friends, avoid list and counts on **every server**, and takes you out of every plan. It cannot be undone. `/me export` gives you a copy first.
forget-yes = Erase my data
forget-no = Keep it
forget-done = Your data is erased, and I no longer count or invite you. `/join` starts afresh.
forget-kept = Nothing was erased.
