### /plans, and the organiser's controls.

plans-title = Your plans
plans-none = Nothing is coming up. Start something with `/plan what: Board games`.
plans-more = And { $count } more after these.
plans-my-part =
    { $part ->
        [organiser] you organise
        [queued] on the waiting list
        [going] you said going
        [maybe] you said maybe
        [no] you said no
        [picked] you picked your times
       *[unanswered] waiting for your answer
    }
plans-no-time-yet = No time yet
plans-invitation-link = [invitation]({ $url })
plans-overlaps = ⚠️ overlaps another plan
plans-decline = Can't make { $what }
plans-pick = Pick times for { $what }
plans-pick-another = Manage another plan

tally-over = Over.
tally-cancelled = Cancelled.
tally-picked = { $count } of { $asked } have picked their times.
tally-going = { $count } of { $seats } going
tally-maybe = { $count } maybe
tally-unanswered = { $count } yet to answer
tally-free =
    { $count ->
        [one] { $count } seat free
       *[other] { $count } seats free
    }

manage-button = Manage
manage-not-allowed = Only the organiser or a moderator can do that. To answer, use **Going**, **Maybe** or **Can't make it**.
manage-unknown-button = I do not know that button. `/plans` shows the current ones.
manage-delayed = ⚠️ That is saved, but the guests cannot hear of it yet. { $obstacle }
manage-again = Plan again

manage-invitation-lost = ⚠️ The invitation is gone, but the answers so far are kept.
manage-repost = Post it again here
manage-reposted = Posted again.
manage-repost-refused = Discord did not let me post it here. Try another channel.
manage-repost-needless = The invitation is still there, so it needs no posting again.
manage-repost-unseen = { USERS($userIds) } cannot see this channel. Run `/plans` in one that they can see.

manage-asker = 🙋 { USER($userId) } asks for a seat.
manage-absent = ⚠️ { USERS($userIds) } can't make it. Their seat is held until you decide.
manage-admit = Give them a seat
manage-admit-next = Give them the next free seat
manage-add-seat = Add a seat for them
manage-turn-down = Not this time
manage-asker-seated = { USER($userId) } has a seat.
manage-asker-queued = { USER($userId) } is on the waiting list.
manage-asker-turned-down = They are off the waiting list.
manage-asker-gone = That request has been answered or withdrawn.
manage-most-seats = A plan has at most { $most } seats.

manage-shrink = Keep the smaller group of { $size }
manage-shrunk = The free seats are gone, and I have stopped looking.
manage-nobody-left = Nobody else has a seat. Try another time, or cancel the plan.

manage-nudge = Nudge
manage-nudging =
    Nudging { $count ->
        [one] { $count } person
       *[other] { $count } people
    }.
manage-nobody-to-nudge = Everyone has answered, so there is nobody to nudge.
manage-nudged-lately = They were nudged lately. You can nudge again { TIME($nextAt, style: "R") }.

manage-reschedule = Reschedule
reschedule-none = The people of { TITLE($what) } share no other time in the { $days } days around it. **Plan again** looks for a group that does.
reschedule-next = The best other time that suits everyone for { TITLE($what) } is { TIME($start) }. If you move it, I ask them all again.
reschedule-next-including = The best other time that suits everyone, { USERS($userIds) } included, for { TITLE($what) } is { TIME($start) }. If you move it, I ask them all again.
reschedule-move = Move to { $time }
reschedule-same-time = It is set for { TIME($start) } already.
reschedule-outdated = That time no longer suits everyone, so nothing has moved.
reschedule-moved = Moved to { TIME($start) }. Everyone is asked again.

manage-cancel = Cancel the plan
cancel-confirm = Cancel { TITLE($what) } on { TIME($start) }? I will tell the guests.
cancel-confirm-question = Call { TITLE($what) } off? I will tell the guests.
cancel-confirm-series = Cancel { TITLE($what) } on { TIME($start) }? I will tell the guests, and it will stop repeating.
cancel-yes = Yes, cancel it
cancel-done = Cancelled.

repeat-menu = Repeat
repeat-never = Does not repeat
repeat-weekly = Repeat weekly
repeat-weekly-hint = When it ends, I find a time in the next week
repeat-monthly = Repeat monthly
repeat-monthly-hint = When it ends, I find a time about a month on
repeat-started =
    It repeats every { $every ->
       *[week] week
        [month] month
    }. When one round ends, I find a time for the next and invite people.
repeat-ended = It does not repeat.

thread-start = Start a thread
thread-started = The thread is open: { CHANNEL($threadId) }
thread-wrong-channel = Discord has no threads in a channel of this kind. You can talk right under the invitation.
thread-refused = Discord would not open this thread. You can talk right under the invitation.

event-add = Add a server event (all can see it)
event-added = { TITLE($what) } is now among the server's events. If the plan moves or is cancelled, the event follows.
event-delayed = Discord is not answering just now. I will add the event as soon as it does.
event-refused = Discord would not add the event. The plan may have begun, or the server has 100 events already.
event-needs-permission = I need permission for **Create Events** on this server. Ask an admin to allow that.
