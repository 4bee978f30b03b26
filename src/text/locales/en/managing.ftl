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
plans-leave = Leave the series: { $what }
plans-pick-one = Manage a plan
plans-pick-another = Manage another plan
plans-manage = Manage { $what }
plans-next-round = next on { $when }
plans-next-question = next round on or after { TIME($start, style: "D") }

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
tally-picked-open = Picked their times: { $count }.
tally-going-open = { $count } going
tally-waiting = { $count } on the waiting list

manage-button = Manage
manage-not-allowed = Only the organiser or a moderator can do that. `/plans` lists your own plans.
manage-unknown-button = I do not know that button. `/plans` shows the current ones.
manage-delayed = ⚠️ That is saved, but I cannot tell the guests yet. { $obstacle }
manage-again = Plan again

manage-invitation-lost = ⚠️ The invitation is gone, but the answers so far are kept.
manage-repost = Post it again here
manage-reposted = Posted again.
manage-repost-refused = Discord did not let me post it here. Try another channel.
manage-repost-needless = The invitation is still there, so I have not posted it again.
manage-repost-unseen = { USERS($userIds) } cannot see this channel. Run `/plans` in one that they can see.

manage-asker = 🙋 { USER($userId) } asks for a seat.
manage-absent = ⚠️ { USERS($userIds) } can't make it. Their seat is held until you decide.
manage-waiting = Waiting for a seat: { USERS($userIds) }.
manage-admit = Give them a seat
manage-admit-next = Give them the next free seat
manage-add-seat = Add a seat for them
manage-turn-down = Not this time
manage-asker-seated = { USER($userId) } has a seat.
manage-asker-queued = { USER($userId) } is on the waiting list.
manage-asker-turned-down = I have told { USER($userId) } that there is no seat this time.
manage-asker-gone = That request has been answered or withdrawn.
manage-most-seats = A plan has at most { $most } seats.

manage-shrink = Keep the smaller group of { $size }
manage-shrunk = I have removed the free seats, and stopped looking for more people.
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
reschedule-none = The people of { TITLE($what) } share no other time in the { $days } days around it, as far as I know. You can name one all the same, or ask them. **Plan again** looks for another group.
reschedule-type = Type a time
reschedule-form-title = Move the plan
reschedule-next = As far as I know, the best other time for { TITLE($what) } is { $when }. If you move it, guests must answer again, unless they have already picked that time.
reschedule-next-including = As far as I know, the best other time for { TITLE($what) } is { $when }. If you move it, I invite { USERS($userIds) } again. Guests must answer again, unless they have already picked that time.
reschedule-move = Move to { $time }
reschedule-confirm = Move { TITLE($what) } to { $when }, for { $length }? I will ping the guests and ask them again.
reschedule-same-time = It is set for { $when } already.
reschedule-outdated = That time no longer suits everyone, so nothing has moved.
reschedule-moved = Moved to { $when }. Everyone who has not said that it works is asked again.

manage-cancel = Cancel the plan
cancel-confirm = Cancel { TITLE($what) } on { $when }? I will tell the guests.
cancel-confirm-question = Call { TITLE($what) } off? I will tell the guests.
cancel-confirm-series = { TITLE($what) } repeats. Shall I cancel only this round, or end the series too? Either way, I tell the guests.
cancel-yes = Yes, cancel it
cancel-done = Cancelled.

repeat-menu = Repeat
repeat-never = Does not repeat
repeat-weekly = Repeat weekly
repeat-weekly-hint = On the same weekday, at the same hour
repeat-fortnightly = Repeat fortnightly
repeat-fortnightly-hint = Every two weeks, at the same hour
repeat-monthly = Repeat monthly
repeat-monthly-hint = On the same weekday of the month, such as the first Friday
repeat-started =
    It repeats { $every ->
       *[week] every week
        [fortnight] every two weeks
        [month] every month
    }, with these people and at this hour. When one round ends, I invite them to the next.
repeat-asking =
    { $every ->
       *[week] Ask every week
        [fortnight] Ask every fortnight
        [month] Ask every month
    }
repeat-asking-hint = Each round, everyone picks the times that work
repeat-started-asking =
    It repeats { $every ->
       *[week] every week
        [fortnight] every two weeks
        [month] every month
    }. A few days ahead, I ask these people which times work.
repeat-needs-time = This plan has no time yet, so it cannot repeat at the same hour. Choose **Ask every week**, or wait until it is settled.
repeat-organiser-may-not = { USER($userId) } may not plan here, so I cannot post later rounds for them. An admin can change who may plan, in `/setup`.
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

## A series of rounds.

repeat-skip = Skip this one
repeat-skipped = This round is cancelled, and the series goes on after it.
repeat-end = End the series
repeat-round-differs = 🔁 Your changes apply to this round only.
repeat-keep = Keep for every round
repeat-kept = Your changes now apply to every later round.
repeat-none = This plan does not repeat any more. `/plans` shows how it stands.
repeat-not-yours = The series is { USER($organiserId) }’s, so only they or a moderator can change it. You can still change or skip this round.
repeat-leave = Leave the series
repeat-left = You have left { TITLE($what) }, and I will not invite you to it again.
repeat-left-after = { repeat-left } You keep your seat on { $when }, unless you say otherwise.
repeat-not-in = That series has ended or does not include you, so there is nothing to leave.
repeat-organiser-stays = You organise this series. Under **Manage** you can end it, or choose **Hand the plan over** and then **Keep for every round**.
repeat-skip-confirm = Skip this round of { TITLE($what) }? I will tell the guests, and the series goes on.
repeat-skip-yes = Yes, skip it
repeat-end-confirm = End the series { TITLE($what) }? I will tell the regulars.
repeat-ended-now = The series has ended.
repeat-leave-confirm = Leave the series { TITLE($what) }? I will not invite you to later rounds.
repeat-leave-yes = Yes, leave it
repeat-pause = Pause the series
repeat-paused = The series is paused, for half a year at most. A round that is planned already goes ahead.
repeat-resume = Resume the series
repeat-keep-going = Keep it
repeat-resumed = The series goes on.
repeat-drop = Stop inviting them
repeat-dropped = { USER($userId) } is no longer a regular guest, and I have told them.
repeat-not-regular = { USER($userId) } is not a regular of this series any more, so nothing has changed.
repeat-take-over = Take it over
repeat-orphaned = This series has no organiser. A regular can press **Take it over** in its channel.
repeat-has-organiser = { USER($userId) } organises this series now, so there is nothing to take over.
repeat-only-regulars = Only a regular of this series can take it over. `/plan` starts one of your own.
repeat-ask-me = Ask me every time
repeat-asking-you = From now on I ping you for every round of { TITLE($what) }. That does not sign you up, so please answer this round too if you want to come.

## The form. Its title and labels hold 45 characters, and the hints 100.

edit-button = Edit
edit-form-title = Edit the plan
edit-title = Title
edit-place = Place
edit-note = Note
edit-time = Time
edit-time-hint = Such as 20:30 or next saturday 8pm. A new time asks the guests again.
edit-length = Length
edit-length-hint = Such as 2h or 90 min. A longer plan asks the guests again.
edit-saved = Saved. The guests’ answers stand.
edit-lengthened = Saved. The plan is longer, so everyone is asked again.
edit-unchanged = Nothing has changed.
edit-problem =
    ⚠️ { $count ->
        [one] I left one part as it was.
       *[other] I left { $count } parts as they were.
    } { $problems }
edit-no-common-time = I know of no time within { QUOTE($typed) } that suits everyone. To move the plan anyway, type an exact time.
edit-rest-saved = Your other changes are saved.
edit-time-passed = That time has passed, so nothing has moved. Press **Edit** to type another.
edit-needs-hour = A plan of a few hours needs a time of day. Type one into **Time** too, such as `saturday 7pm`.
reminder-menu = Reminder
reminder-choice =
    { $reminder ->
       *[hour] Remind an hour before
        [day] Remind a day before
        [both] Remind a day and an hour before
        [none] No reminder
    }
reminder-saved = The reminder is changed.

## Who a plan is for.

guests-button = Guests and seats
guests-lead = { TITLE($what) } has { $seats } seats. Who is it for?
guests-added = I have invited { USERS($userIds) }.
guests-known = Already asked: { USERS($userIds) }. Anyone who declined can change their own answer.
guests-remove = Remove a guest
guests-removed = { USER($userId) } is no longer invited.
guests-has-no-seat = { USER($userId) } has no seat in this plan any more. **Manage** shows how it stands.
guests-seats = Change the seats
guests-seat-count = { $count } seats
guests-seats-changed = The plan now has { $count } seats.
guests-seats-out-of-range = The plan can have from { $least } to { $most } seats now. For fewer, remove a guest first.
guests-hand-over = Hand the plan over
guests-handed-over = { USER($userId) } now organises { TITLE($what) }. You stay on as a guest.
guests-round-handed-over = { USER($userId) } now organises this round. **Keep for every round** hands them the series too.
guests-heir-not-joined = { USER($userId) } has not joined, so they cannot organise a plan. Ask them to run `/join`, or pick someone else.

guests-heir-cannot-plan = { USER($userId) } may not plan here, so I cannot hand it to them. Pick another guest.
guests-heir-silent = { USER($userId) } has not answered yet. Hand it over once they have, or pick another guest.
event-member-may-not = A server event takes the **Create Events** permission, which you lack. Ask a moderator to press this for you.

## For moderators.

moderate-button = Moderate
moderate-not-allowed = Moderating plans takes Manage Server, Manage Events or Manage Messages. `/plans` has your own.
moderate-lead =
    { $count ->
        [0] No plan is running on this server.
        [one] One plan is running on this server.
       *[other] { $count } plans are running on this server, the latest to change first.
    }
moderate-plan-menu = Open a plan, to change or cancel it
moderate-next-page = Next page
moderate-plan-of = Organised by { USER($userId) } in { CHANNEL($channelId) }.
moderate-bar-menu = Bar a member from planning
moderate-bar-organiser = Bar the organiser
moderate-unbar-menu = Let a member plan again
moderate-barred = { USER($userId) } can no longer make or change plans here, unless they are an admin. They can still be a guest.
moderate-barred-list = Barred from planning: { USERS($userIds) }.
moderate-too-many-barred = I can bar { $most } members at most. Lift a bar first, or let only a role plan, in `/setup`.
moderate-stop =
    { $count ->
        [one] Cancel their plan
       *[other] Cancel their { $count } plans
    }
moderate-stopped =
    { $count ->
        [0] { USER($userId) } has no plans running.
        [one] I have cancelled the plan of { USER($userId) }.
       *[other] I have cancelled { $count } plans of { USER($userId) }.
    }
repeat-earlier-round = That is an earlier round, so nothing has changed. `/plans` has the controls of the latest.
guests-still-in-thread = I could not take them out of the private thread, so please ask a moderator to.
