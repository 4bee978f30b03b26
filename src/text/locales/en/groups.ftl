### Splitting people into groups, and introductions.

group-heading = Group { $number }
groups-lead = The groups for { TITLE($what) } on { $when }:
groups-changed = Your group for { TITLE($what) } on { $when } is now:
groups-short-of = One more group would need { ALL($missing) }.
notice-left-over = No group at { TITLE($what) } on { $when } has room for you yet. I will tell you if one does.
notice-left-over-no-time = I found no group for you at { TITLE($what) } this time. Picking more times helps.
invitation-of-group = **{ $group }** of { TITLE($what) }: { USERS($userIds) }.
invitation-all-picked = You all picked this time.
question-split =
    { TITLE($what) } has become { $count ->
        [one] one group
       *[other] { $count } groups
    }, each with a time and an invitation of its own.
question-deadline-groups = On { TIME($deadline, style: "f") } I put those who have answered into groups, each with a time of its own.
question-deadline-mixed = On { TIME($deadline, style: "f") } I put those who have answered into small groups with people who are new to them, each with a time of its own.
tally-split = Split into groups: { $count }.
seat-me-with = Seat me with
seat-me-lead = If { TITLE($what) } is split into groups, who would you like in yours? Pick up to three. Nobody sees this.
seat-me-saved = Saved. I keep you together where I can, and nobody sees this.
seat-me-sign-up-first = Sign up first, with **Going** or by picking your times. Then you can say whom you would like to sit with.
split-button = Split into groups
split-lead =
    { TITLE($what) } makes { $count ->
        [one] one group
       *[other] { $count } groups
    }. Only you see this, until you post it.
split-none = Those who have signed up so far make no group of this size. Try another size, or wait for more.
split-too-small = Each group takes { $people } people to meet the needs. Pick a larger size.
split-left-over = **Without a group ({ $count })**: { $names }
split-size = Group size
split-size-exact = Groups of { $most }
split-size-range = Groups of { $fewest } to { $most }
split-mix = Mix people up
split-unmix = Keep friends together
split-post = Post the groups
split-posted = The groups are posted. If someone signs up late or drops out, I adjust them.
split-posted-as-plans = Each group now has a plan of its own. `/plans` has their controls.
split-outdated = The answers have changed, so nothing was posted. These are the groups now.
split-move = Move someone
split-move-lead = Which group shall { USER($userId) } go to?
split-move-to = Move to
split-move-beside = Move to the group of
split-moved = { USER($userId) } is now in group { $number }.
split-swapped = { USER($userId) } is now in group { $number }. To keep the groups whole, { USER($swappedId) } takes their old place.
split-not-signed-up = { USER($userId) } is not among these sign-ups. Pick someone who is shown.
split-every-round = Split every round
split-auto = Split it for me later
split-auto-stop = Stop splitting automatically
split-auto-before = I post the groups by myself, three hours before the start.
split-auto-at-deadline = I post the groups by myself, at the deadline for answers.
split-auto-stopped = I no longer post groups by myself.
groups-draft-changed = Those groups are out of date. Press **Manage**, then **Split into groups**.
groups-none-to-post = There is no group to post yet. Try another size, or wait for more sign-ups.
groups-move-impossible = I found no way to put { USER($userId) } there that leaves both groups workable. Try another group or size.
introductions-start = Start introductions
introductions-title = Introductions
introductions-started = Every fortnight I now ask here which times work, and put those who answer into groups of 3 to 4 who are new to each other. You take no seat unless you answer too.
introductions-running = Introductions are running already, in { CHANNEL($channelId) }. **Manage** can pause or end them.
introductions-explained = Start introductions for new small groups every fortnight.
ask-me-organiser = You organise this series, so you need not sign up for it. `/plans` always shows its next round.
