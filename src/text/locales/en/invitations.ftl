### The public invitation, answering it, and the messages that follow it.

plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), for { DURATION($minutes) }
plan-days = 🗓️ { $days }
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
invitation-repeats-asking =
    🔁 I ask which times work { $every ->
       *[week] every week
        [fortnight] every two weeks
        [month] every month
    }
invitation-series-paused = 🔁 The series is paused
invitation-stale-reactions = -# An earlier ✅ or ❌ no longer counts. Press **Going** or **Can't make it** to answer.
invitation-cancelled = **Cancelled.**
invitation-given-up = **Cancelled:** too few came in time.
invitation-over = This plan is over.
invitation-confirmed = **Confirmed:** everyone is going.
invitation-is-on =
    {"**"}Confirmed:** enough are going{ $free ->
        [0] {""}
        [one] , and { $free } seat of { $seats } is free
       *[other] , and { $free } seats of { $seats } are free
    }.
invitation-needs = It is on once { $atLeast } are going.
invitation-gives-up = It ends { TIME($endsAt, style: "R") } if too few have come.
invitation-file = Open the file to add it to your calendar.
invitation-no-file = There is no calendar file, because I lack **Attach Files** or uploads are blocked here.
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
invitation-must-be-there = 🎯 Needs: { $counts }
invitation-for-role = It is for { ROLE($roleId) }.
invitation-open-to-all = **Open call:** press **Going** to sign up.
invitation-anyone = **Confirmed.** More can sign up.
invitation-call-full = It is full, so **Going** puts you on the waiting list.
needs-someone-gone = someone who has left
shortage-of-people = it needs { $needed } people and has { $going }
shortage-of-needs = it still needs { ALL($missing) }
who-is-going = Who is going
who-is-going-lead = { TITLE($what) }, page { $page } of { $pages }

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
add-to-calendar-lead = { TITLE($what) } is on { $when }. Tap your calendar, or open the file.
add-to-google = Google Calendar
add-to-outlook = Outlook
add-to-outlook-at-work = Outlook (work or school)
rsvp-said-going = You are going to { TITLE($what) } on { $when }.
rsvp-said-maybe = You are a maybe for { TITLE($what) }. Your seat is kept; press **Going** once you know.
rsvp-said-no = Noted: you can't make { TITLE($what) }.
rsvp-said-no-pick = { rsvp-said-no } Would another time work? Pick any, in case it moves.
rsvp-organiser-said-no = { rsvp-said-no } You still organise it, and it goes ahead without you.
rsvp-organiser-said-no-not-on = { rsvp-said-no } You still organise it, but it is not confirmed: { $shortage }.
rsvp-queued = You are on the waiting list for { TITLE($what) }. I will ping you if a seat becomes yours.
rsvp-asked = You have asked for a seat at { TITLE($what) }. I will tell you what the organiser decides.
rsvp-not-needed = No need to answer: this is an open call, and nobody is waiting for you.
rsvp-not-invited = You are not invited to { TITLE($what) }, but you can ask the organiser for a seat.
rsvp-no-seat = I have no seat for you at this one. `/plan` starts a plan of your own.
rsvp-queue-full = The waiting list for this plan is full. `/plan` starts a plan of your own.
rsvp-queued-for-needs = The last seats at { TITLE($what) } are kept for people whom it still needs, so you are on the waiting list. I will ping you if a seat becomes yours.
rsvp-needs-role = Only members with { ROLE($roleId) } can sign up for this one. `/plan` starts a plan of your own.
clash-warning = ⚠️ You have accepted plans that overlap: { ALL($plans) }.
clash-plan = { TITLE($what) } ({ $when })

## Notices. In a channel, each follows a line that pings its readers.

notice-offer = A seat has opened for you at { TITLE($what) } on { $when }.
notice-offer-with-deadline = { notice-offer } Please answer by { TIME($endsAt, style: "f") }, or I offer it to someone else.
notice-seated = You now have a seat at { TITLE($what) } on { $when }.
notice-queued = { TITLE($what) } is set for { $when }, but more can make it than there are seats. You are on the waiting list, and I will ping you if a seat becomes yours.
notice-absent = { USERS($userIds) } can't make { TITLE($what) } on { $when }. You named them, so their seat is held until you decide. **Reschedule** offers times that suit them too.
notice-short = { TITLE($what) } on { $when } is coming up and is not confirmed: { $shortage }.
notice-off = { TITLE($what) } on { $when } is not confirmed any more: { $shortage }.
notice-refilling = I am looking for a replacement.
notice-not-on = It is not confirmed: { $shortage }.
notice-need-dropped = A role that { TITLE($what) } needed has been deleted, so the plan no longer needs it.
notice-asked = { TITLE($what) } needs another time. Please pick the ones that work for you by { TIME($deadline, style: "f") }.
notice-nudge-to-pick = Which times work for { TITLE($what) }? The others are waiting for your answer.
notice-settled = { TITLE($what) } is set for { $when }. You said that you could make it, so you are **Going**.
notice-settled-unanswered = { TITLE($what) } is set for { $when }. Those who picked that time are **Going**. Everyone else: can you make it?
notice-settled-partly = { TITLE($what) } is set for { $when }, and those who picked that time are **Going**. { USERS($userIds) }, can you make it?
notice-called-off = { TITLE($what) } is cancelled.
notice-unfilled =
    I found nobody for { $free ->
        [one] { $free } free seat
       *[other] { $free } free seats
    } at { TITLE($what) } on { $when }. I will keep looking, unless you would rather change the plan.
notice-find-time = Find another time
notice-seat-request = { USERS($userIds) } would like a seat at { TITLE($what) }.
notice-decide = Decide
notice-closed = -# An earlier message about { PLAIN($what) } no longer applies.
notice-nudge = Can you make { TITLE($what) } on { $when }?
notice-moved = { TITLE($what) } has moved to { $when }. Can you make it?
notice-lengthened = { TITLE($what) } on { $when } now lasts { $length }. Can you still make it?
notice-turned-down = You asked for a seat at { TITLE($what) } on { $when }. There is none for you this time.
notice-filled = Enough people are in: { TITLE($what) } is on, right now.
notice-new-length = { TITLE($what) } on { $when } now lasts { $length }. Your answer stands.
notice-place-changed = { TITLE($what) } on { $when } has a new place. Your answer stands.
notice-place-removed = { TITLE($what) } on { $when } no longer has a place set. Your answer stands.
notice-time-reopened = { TITLE($what) } needs another time, and I am asking its guests. You stay on the waiting list.
notice-times-added = { TITLE($what) } has more times to choose from. Please look at them by { TIME($deadline, style: "f") }.
notice-avoided-guest = { USERS($userIds) }, from your avoid list, now has a seat at { TITLE($what) } on { $when }, and so do you. Only you get this message.
notice-guest-gone = Someone whom you invited to { TITLE($what) } on { $when } is no longer among its guests, and it is not confirmed: { $shortage }.
notice-calendar-clash = ⚠️ Your calendar now has something during { TITLE($what) } on { $when }. You are still down as **{ rsvp-going }**, and nobody else is told.
notice-invited = { USER($organiserId) } invites you to { TITLE($what) } on { $when }.
notice-removed = The guests of { TITLE($what) } on { $when } have changed, and you no longer have a seat.
notice-handed-over = You now organise { TITLE($what) } on { $when }.
notice-clashing-offer = { notice-offer } It overlaps another plan that you have accepted, so I have not put you down as going. Please answer by { TIME($endsAt, style: "f") }, or I offer it to someone else.
notice-skipped = { TITLE($what) } on { $when } is cancelled. The series goes on after it.
notice-cancelled = { TITLE($what) } on { $when } is cancelled.
notice-organiser-left = { TITLE($what) } on { $when } is cancelled, because it no longer has an organiser.
notice-reminder = ⏰ Reminder: { TITLE($what) } is at { TIME($start, style: "t") } ({ TIME($start, style: "R") }).
notice-day-reminder = ⏰ Reminder: { TITLE($what) } is on { $when }.
notice-maybe-decide = { USERS($userIds) }: you said maybe. Can you make it?
notice-maybes-decide = If you said maybe: can you make it?
notice-series-ended = The series { TITLE($what) } has ended. There will be no new rounds.
notice-new-round = The next { TITLE($what) } is on { $when }. Will you come?
notice-new-question = The next { TITLE($what) } is being planned. Which times work for you?
notice-round-moved = The next round of { TITLE($what) } is on { $when }, because its usual time did not work.
notice-round-without = The next round of { TITLE($what) } is on { $when }, without { USERS($userIds) }.
notice-round-not-asked = I could not ask { USERS($userIds) } about the next round of { TITLE($what) }.
notice-stand-ins = I have invited { USERS($userIds) } instead.
notice-round-skipped = There is no { TITLE($what) } on { $when }. The series goes on after that.
notice-round-without-time = No time worked for the round of { TITLE($what) } that was due on or after { TIME($from, style: "D") }, so that round is skipped.
notice-round-called-off = This round of { TITLE($what) } is cancelled. The series goes on after it.
notice-round-organiser-left = This round of { TITLE($what) } is cancelled, because it no longer has an organiser.
notice-regular-left = { USERS($userIds) } has left the series { TITLE($what) }.
notice-regular-dropped = I have taken { USERS($userIds) } off the regular guests of { TITLE($what) }. The organiser can add anyone back.
notice-regular-missing = { USER($userId) } has missed { TITLE($what) } three times in a row. I keep inviting them unless you say otherwise.
notice-series-in-doubt = Three rounds of { TITLE($what) } in a row could not be held. Do you want to keep it? If I hear nothing and three more fail, it ends.
notice-series-paused = { TITLE($what) } is paused. No new round comes until its organiser resumes it.
notice-series-orphaned = The series { TITLE($what) } no longer has an organiser. It ends in a week, unless one of you takes it over.
notice-series-ending = The series { TITLE($what) } is ending. Rounds that are already posted go ahead, and there will be no new ones.
notice-series-ended-with = The series { TITLE($what) } has ended, and the round on { $when } is cancelled.

rsvp-asked-already = You have no seat at this plan, and cannot ask for one again. `/plan` starts a plan of your own.
notice-short-silent = I have not heard from { USERS($userIds) }.
notice-series-handed-over = You now organise every round of { TITLE($what) }.
thread-welcome = This thread is for talking about { TITLE($what) }.
