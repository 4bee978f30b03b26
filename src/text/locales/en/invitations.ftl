### The public invitation, answering it, and the messages that follow it.

plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), for { DURATION($minutes) }
plan-where = 📍 { $place }
plan-note = 📝 { PLAIN($note) }
plan-gone = This plan is no longer stored. `/plan` starts a new one.
plan-was-cancelled = This plan was cancelled. `/plan` starts a new one.
plan-is-over = This plan is over. `/plan` starts a new one.
plan-has-no-time = This plan has no time just now, because I am asking which times work. `/plans` shows what you can do.
plan-member-just-left = Someone in this plan has just left Convene. Please try again.

invitation-invites = { USER($organiserId) } invites { USERS($guestIds) } to { TITLE($what) }.
invitation-is-planning = { USER($organiserId) } is planning { TITLE($what) }.
invitation-headline-cancelled = { TITLE($what) } is cancelled.
invitation-headline-over = { TITLE($what) } is over.
invitation-repeats =
    🔁 { $every ->
       *[week] Every week
        [fortnight] Every two weeks
        [month] Every month
    }
invitation-stale-reactions = -# An earlier ✅ or ❌ no longer counts. Press **Going** or **Can't make it** to answer.
invitation-cancelled = **Cancelled.**
invitation-over = This plan is over.
invitation-confirmed = **Confirmed:** everyone is going.
invitation-is-on =
    {"**"}Confirmed:** enough are going{ $free ->
        [0] {""}
        [one] , and { $free } seat of { $seats } is free
       *[other] , and { $free } seats of { $seats } are free
    }.
invitation-needs = It is on once { $atLeast } are going.
invitation-file = Open the file to add it to your calendar.
invitation-no-file = With **Attach Files**, and uploads allowed here, I could add a calendar file.
invitation-seats =
    { $free ->
        [0] { $seats } seats.
        [one] { $free } seat free of { $seats }.
       *[other] { $free } seats free of { $seats }.
    }
invitation-open-call = **Open call:** { invitation-seats } First come, first served.
invitation-how-to-answer = { invitation-seats } Answer with a button, or react ✅ or ❌.
invitation-list-heading = { $list } ({ $count })
invitation-list-more = and { $count } more
invitation-unanswered = Not answered
invitation-queue = Waiting list
invitation-open = Open the invitation

event-description = Planned with Convene, by invitation. Reference { $planId }
event-no-place = See the invitation

## Answering.

rsvp-going = Going
rsvp-maybe = Maybe
rsvp-no = Can't make it
rsvp-ask = Ask for a seat
rsvp-take-seat = Take the seat
rsvp-pass = Pass
add-to-calendar = Add to my calendar
add-to-calendar-lead = { TITLE($what) } is on { TIME($start) }. Tap your calendar, or open the file.
add-to-google = Google Calendar
add-to-outlook = Outlook
add-to-outlook-at-work = Outlook (work or school)
rsvp-said-going = You are going to { TITLE($what) } on { TIME($start) }.
rsvp-said-maybe = You are a maybe for { TITLE($what) }. Your seat is kept; press **Going** once you know.
rsvp-said-no = Noted: you can't make { TITLE($what) }.
rsvp-said-no-pick = { rsvp-said-no } Would another time work? Pick any, in case it moves.
rsvp-organiser-said-no = { rsvp-said-no } It goes ahead without you, unless you move or cancel it.
rsvp-queued = You are on the waiting list for { TITLE($what) }. I will ping you if a seat becomes yours.
rsvp-asked = You have asked for a seat at { TITLE($what) }. The organiser decides, and I will ping you if you get one.
rsvp-not-needed = No need to answer: this is an open call, and nobody is waiting for you.
rsvp-not-invited = You are not invited to { TITLE($what) }, but you can ask the organiser for a seat.
rsvp-no-seat = I have no seat for you at this one. `/plan` starts a plan of your own.
rsvp-queue-full = The waiting list for this plan is full. `/plan` starts a plan of your own.
clash-warning = ⚠️ You have accepted plans that overlap: { ALL($plans) }.
clash-plan = { TITLE($what) } ({ TIME($start, style: "f") })

## Notices. In a channel, each follows a line that pings its readers.

notice-offer = A seat has opened for you at { TITLE($what) } on { TIME($start) }.
notice-offer-with-deadline = { notice-offer } Without an answer by { TIME($endsAt, style: "f") }, it moves on.
notice-seated = You now have a seat at { TITLE($what) } on { TIME($start) }.
notice-queued = { TITLE($what) } is set for { TIME($start) }, but more can make it than there are seats. You are on the waiting list, and I will ping you if a seat becomes yours.
notice-absent = { USERS($userIds) } can't make { TITLE($what) } on { TIME($start) }. You named them, so their seat is held until you decide. **Reschedule** offers times that suit them too.
notice-short = { TITLE($what) } on { TIME($start) } has { $going } of the { $needed } people it needs, and there is just time to mend that.
notice-asked = { TITLE($what) } needs another time. Please pick the ones that work for you by { TIME($deadline, style: "f") }.
notice-nudge-to-pick = Which times work for { TITLE($what) }? The others are waiting for your answer.
notice-settled = { TITLE($what) } is set for { TIME($start) }, which works for you, so you are **Going**.
notice-called-off = { TITLE($what) } is cancelled.
notice-unfilled =
    I found nobody for { $free ->
        [one] { $free } free seat
       *[other] { $free } free seats
    } at { TITLE($what) } on { TIME($start) }. I will keep looking, unless you would rather change the plan.
notice-find-time = Find another time
notice-seat-request = A seat at { TITLE($what) } has been asked for by { USERS($userIds) }.
notice-decide = Decide
notice-closed = -# ✓ Nothing is left to answer here.
notice-nudge = Can you make { TITLE($what) } on { TIME($start) }?
notice-moved = { TITLE($what) } has moved to { TIME($start) }. Can you make it?
notice-lengthened = { TITLE($what) } on { TIME($start) } now lasts { DURATION($minutes) }. Can you still make it?
notice-invited = { USER($organiserId) } invites you to { TITLE($what) } on { TIME($start) }.
notice-removed = The guests of { TITLE($what) } on { TIME($start) } have changed, and you no longer have a seat.
notice-handed-over = You now organise { TITLE($what) } on { TIME($start) }.
notice-clashing-offer = { notice-offer } It overlaps another plan that you have accepted since, so I have not put you down as going. Without an answer by { TIME($endsAt, style: "f") }, it moves on.
notice-skipped = { TITLE($what) } on { TIME($start) } is cancelled. The series goes on after it.
notice-round-changed =
    The next round of { TITLE($what) } is on { TIME($start) }. { $count ->
        [0] That, or who comes, is not as usual, so please have a look.
        [one] One of the regulars is not free then.
       *[other] { $count } of the regulars are not free then.
    }
notice-cancelled = { TITLE($what) } on { TIME($start) } is cancelled.
notice-organiser-left = { TITLE($what) } on { TIME($start) } is cancelled, because its organiser has left.
notice-reminder = ⏰ Reminder: { TITLE($what) } is at { TIME($start, style: "t") } ({ TIME($start, style: "R") }).
notice-round-missed = I found no time for the next round of { TITLE($what) }. I will try again for the one after.
notice-series-ended = I found no time for the next round of { TITLE($what) }. It no longer repeats; `/plan` starts afresh.

rsvp-asked-already = You cannot ask again for this plan. I will ping you if you get a seat, and `/plan` starts a plan of your own.
notice-short-silent = I have not heard from { USERS($userIds) }.
notice-series-deserted = Nobody is left to invite to { TITLE($what) }, so it no longer repeats. `/plan` starts afresh.
notice-series-handed-over = You now organise every round of { TITLE($what) }.
