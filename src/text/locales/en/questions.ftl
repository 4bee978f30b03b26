### Asking which times work, and what follows when someone cannot come.

ask-times = Ask which times work
question-headline = { USER($organiserId) } asks { USERS($guestIds) } which times work for { TITLE($what) }.
question-days = 🗓️ Between { TIME($from, style: "D") } and { TIME($to, style: "D") }, for { DURATION($minutes) }
question-one-day = 🗓️ On { TIME($from, style: "D") }, for { DURATION($minutes) }
question-deadline = I settle on the best time once everyone has answered, or on { TIME($deadline, style: "f") }.
question-headline-open = { USER($organiserId) } asks which times work for { TITLE($what) }. Anyone may answer.
question-whole-days = 🗓️ { $length }, within { $period }
question-deadline-open = I settle on the best time on { TIME($deadline, style: "f") }.
question-picks-secret = Nobody sees what you pick.
question-picks-seen = The organiser sees who picked what.
question-stuck = No time suits enough people yet, so the organiser decides. You can still answer, or change your answer.
question-answered = Answered
question-lapsed = No time was found for { TITLE($what) }.
question-closed = This question is closed.

## A guest's private menus.

pick-open = Pick my times
pick-lead = Which times work for { TITLE($what) }? It lasts { $length }. Pick all that do: they are saved at once.
pick-menu = Times that work
pick-menu-if-need-be = Only if need be
pick-none = None of these
# $label is the first time as the menu writes it, and $start the same time in the reader's own zone.
pick-other-zone = -# These are { $zone } times: { $label } is { TIME($start, style: "f") } for you.
pick-saved =
    { $count ->
        [0] Saved: none of these works for you.
        [one] Saved: { $count } time works for you.
       *[other] Saved: { $count } times work for you.
    } You can change that here until a time is settled.
pick-saved-instead =
    { $count ->
        [0] Saved: none of these works for you, so I will not propose them.
        [one] Saved: { $count } other time works for you, in case the plan moves.
       *[other] Saved: { $count } other times work for you, in case the plan moves.
    }
pick-earlier-question = That menu was from earlier. I have kept what you picked, but these are the times in question now: please pick from them too.
pick-settled =
    { TITLE($what) } is settled for { $when }. { $standing ->
        [going] You are **Going**.
        [maybe] You are a maybe.
        [no] I have you down as not coming. Press **Going** if you can make it after all.
        [queued] You are on the waiting list, and I will ping you if a seat becomes yours.
       *[unanswered] Can you make it?
    }
pick-count = { $count } can make it
pick-done = Done
pick-same = Same as last time
pick-same-none = None of the times that you picked last time is available in this round. Please pick from the menu.
pick-show-all = Show all times
pick-busy-hidden = -# Times left out because you are busy or away: { $count }.
pick-nothing-yet = You have not picked anything yet. Pick the times that work, or press **None of these**.
pick-finished = Thank you. I will tell you when { TITLE($what) } is set for a time that you picked.
question-not-asked = You were not asked about { TITLE($what) }. Once it has a time, you can ask for a seat.
question-not-asked-settled = You are not invited to { TITLE($what) }. Press **Going** on its invitation to ask for a seat.

## The organiser's side of a question.

question-asked = I have asked everyone which times work.
question-asked-already = I have already asked them. This is how the plan stands.
question-nobody-to-ask = There is nobody left to ask. `/plan` looks for another group.
question-no-times = Calendars and answers rule out every time in those { $days } days. `/plan` looks for another group, or other days.
question-settle-now = Settle now
question-settled = It is settled for { $when }.
question-answers-changed = The answers have just changed, so nothing is settled. Press **Manage** to see how it stands.
question-too-few = No time suits { $needed } people for { TITLE($what) }. The best is { $when }, with { $people }.
question-none-fits = So far, there is no time for { TITLE($what) } that suits both you and any guest.
question-go-with-fewer = Go ahead with { $people }
question-other-days = Ask about other days
question-call-off = Call it off
question-no-answers = Nobody has answered about { TITLE($what) } yet. The question stays open.
question-needs-unmet = No time for { TITLE($what) } suits everyone who is needed. The best is { $when }, with { $people }.
question-would-lack = That would be without { ALL($missing) }.
question-is-settled = This plan has a time now. **Manage** shows how it stands.
question-settle-lead = Which time shall it be for { TITLE($what) }?
question-settle-on = Settle on { $time }
best-time = • { $when }: { $count } can make it
best-time-reluctant = { USER($userId) } (if need be)
best-time-needs-unmet = lacks someone who is needed
go-ahead = Go ahead
go-ahead-lead = No time for { TITLE($what) } suits everyone, but { $people } can make { $when }. Any guest can press **Go ahead** to set that time.
go-ahead-not-now = That time no longer suits the people who are needed, so nothing is settled. You can still change your picks.
add-times = Add times
add-times-label = More times
add-times-hint = Such as fri 7pm, sat 3pm or next week evenings
add-times-done = I have added { ALL($times) }, and asked everyone to look.
add-times-none-new = I found no new time in that. Type an exact one, such as `fri 7pm`.
add-times-too-many = A question holds { $most } times at most. Add fewer, or wait until some have passed.
deadline-button = Deadline
deadline-menu = New deadline
deadline-lead = The deadline is { TIME($deadline, style: "f") }. When should it be?
deadline-moved = The deadline is now { TIME($deadline, style: "f") }.
deadline-out-of-range = The deadline must be still to come, and before the last time on offer. **Settle now** or **Add times** may help.
send-asked-pick-too = I have asked which times work for { TITLE($what) }. Please pick yours too.

## When someone cannot come, or has not said.

absence-replace = Find a replacement
absence-replacing = I am looking for a replacement, and will tell you if I find nobody.
absence-go-on = Go on without
absence-going-on = It goes on without them. They can still come if they change their mind.
absence-settled = That has already been dealt with. **Manage** shows how the plan stands.
absence-nobody-going = Nobody else is going yet. Try another time, or cancel the plan.
question-best-changed = The answers have changed the best time, so nothing is settled yet.
pick-saved-reluctant = Saved: { $count } as a yes, and { $reluctant } only if need be. You can change that here until a time is settled.
