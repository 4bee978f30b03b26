### What an organiser sees before anything is sent.

# $reading is how the typed `when` was understood.
preview-looked-at = Looked at { $reading } ({ $zone }).
preview-organiser = { USER($userId) } (you)
preview-when = 🗓️ { TIME($start) }, for { DURATION($minutes) }
preview-stretch = 🗓️ { TIME($start) } to { TIME($end) }
preview-whole-days =
    🗓️ { $days } ({ TIME($start, style: "R") }), { $count ->
        [one] all day
       *[other] { $count } days
    }
preview-repeats = 🔁 Repeats { $rule }
preview-asks-each-round = { preview-repeats }. Each time, I ask which times work.
preview-first-round = 🗓️ First: { $days } ({ $length })
preview-own-clash = ⚠️ You are going to { TITLE($what) } then.
preview-part =
    { $part ->
        [breakfast] breakfast time
        [brunch] brunch time
        [lunch] lunchtime
       *[dinner] dinner time
        [night] the evening
        [evening] the evening
        [afternoon] the afternoon
        [daytime] daylight
        [morning] the morning
    }
preview-outside-part = The title suggests { preview-part }, but this is the nearest that fits.
preview-short-notice = ⚠️ That is less than a day’s notice.
preview-range =
    It is on once { $atLeast } are going{ $free ->
        [0] {""}
        [one] , and { $free } seat stays open
       *[other] , and { $free } seats stay open
    }.
preview-group = 👥 { ALL($people) }
preview-left-out = -# Not in this group: { USERS($userIds) }.
preview-left-out-but-asked = { preview-left-out } **{ ask-times }** goes to them too.
preview-guess =
    { $count ->
        [one] I can only guess whether your guest is free.
       *[other] I can only guess whether your guests are free.
    }
preview-guess-some =
    { $count ->
        [one] For one guest, I can only guess whether they are free.
       *[other] For { $count } guests, I can only guess whether they are free.
    }
no-looks-left = -# { USERS($userIds) } may be busy then. I did not check their calendar, because the daily limit on checks has been reached.
preview-open-call =
    {"**"}Open call:** { $seats ->
        [0] the people you named have all the seats, and others can join the waiting list.
        [one] { $seats } seat goes to whoever answers first in this channel.
       *[other] { $seats } seats go to whoever answers first in this channel.
    }

why-untied =
    { $count ->
        [one] One seat went to a member you may not know.
       *[other] { $count } seats went to members you may not know.
    }
why-close =
    { $count ->
        [one] I chose someone close to you.
       *[other] I chose people close to you.
    }
why-mixed = I favoured those who have waited longest for an invitation.
why-again = These are the same people as before.
why-from-role = I looked among { ROLE($roleId) }.
why-all-know = Everyone knows everyone.
why-some-strangers = Some have not met yet.
why-cut-short = The search was cut short, so a closer group may exist.

preview-send = Send invitations
preview-send-privately = Send in a private thread
preview-post-open-call = Post the open call
preview-other-groups = Other groups
preview-mix = Mix it up
preview-unmix = Closest first
preview-swap = Swap someone out
preview-add-people = Add people
preview-unnamed-guest = A guest
preview-discard = Discard
preview-picture = Chart
preview-hide-picture = Hide the chart
other-times = Other times

preview-note =
    { $note ->
        [no-other-group] I have no other group to show, so this is the closest one again.
        [no-replacement] Nobody else fits in their place, so I changed nothing.
        [nothing-to-mix] Favouring people not invited lately gives the same group. **Other groups** shows the rest.
       *[no-longer-holds] Something has changed since I proposed that, so I looked again. Nothing has been sent.
    }
preview-time-gave-way = ⚠️ I moved it, because { $time } does not work for this group.
preview-guests-gave-way = ⚠️ To make that work, I had to leave out { USERS($userIds) }.
preview-not-yours = This preview is not yours. `/plan` makes your own.
preview-discarded = Discarded. Nobody was asked.
preview-expired = This preview has expired, and nothing was sent. Run `/plan` again for a fresh one.
preview-changed = The preview changed just before that click. This is how it stands now.
preview-unknown-choice = That is not one of the choices on this preview. Pick another, or run `/plan` again.

## Sending.

send-done = The invitation to { TITLE($what) } has been sent. `/plans` lets you move, cancel or repeat the plan.
send-asked = I have asked which times work for { TITLE($what) }, and will choose the best once the answers are in. I count you as free at all of those times, unless you pick yours below.
send-delayed = { TITLE($what) } is saved. Discord is not taking messages just now, so I will post it as soon as it does.
send-no-group = There is no group to invite yet. Pick one of the changes first.
send-plan-gone = That plan is no longer stored. Run `/plan` again.
send-blocked = This server's AutoMod blocked the invitation. Run `/plan` again with other words in `what` and `where`.
send-forbidden = Discord did not let me post here, so nothing was sent. Ask an admin to check `/setup`, or use another channel.
send-no-private-threads = Discord has private threads only in ordinary text channels. Plan in one of those, or send it here.

## When nothing fits.

no-match-too-few-joined = **Too few people have joined** for me to choose a group of { $people }. Pick anyone in this channel under **Add people**: they need not have joined.
no-match-too-few-in-role = **Too few people have joined** who hold that role and can see this channel, for a group of { $people }. Pick others under **Add people**: they need not have joined.
no-match-too-few-ties = **Too few people know each other** for a group of { $people }, as far as I can tell yet. Pick anyone under **Add people**, or name your friends with `/me friend`.
no-match-organiser-busy = **You are not free then,** going by your hours and calendar. `/me show` draws your week.
no-match-organiser-away = **You are away or have other plans on those days.** `/me away` shows your dates.
no-match-no-common-time = **There is no common time** for these people then.
no-match-no-group = **I found no group of { $people }** that could meet then.
no-match-gave-up = **The search was cut short** before it found a group of { $people }. One may still exist.
no-match-next =
    { $remedies ->
        [0] An open call gives the seats to whoever answers first.
        [one] With the change on the first button, I can find a group.
       *[other] With any of the changes on the first { $remedies } buttons, I can find a group.
    }
no-match-open-call = Make it an open call
no-match-back = Back
no-match-worth-asking = Usual hours are only a guess, though, so **Ask which times work** may well find one.
no-match-would-ask = 👥 I would ask { USERS($userIds) }

## Buttons that change the request. Each holds 80 characters.

remedy-attend = I can make it anyway
remedy-unblock = Go without { ALL($names) }
remedy-fewer = Fewer people: { $people }
remedy-shorter = Shorter: { DURATION($minutes) }
remedy-later = Later: { $time }
remedy-wider =
    Wider reach: { $reach ->
        [2] friends of friends
       *[other] beyond friends of friends
    }
remedy-strangers = Allow people who have not met
remedy-fill = Fill the seats with other members
remedy-unnamed = Choose the people for me
