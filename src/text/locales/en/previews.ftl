### What an organiser sees before anything is sent.

# $reading is how the typed `when` was understood.
preview-looked-at = Looked at { $reading } ({ $zone }).
preview-footer = { preview-looked-at } Nobody is asked until you send.
preview-organiser = { USER($userId) } (you)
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
preview-in-part = -# The title suggests { preview-part }, so I chose that.
preview-outside-part = -# The title suggests { preview-part }, but this is the nearest that fits.
preview-short-notice = -# ⚠️ That is less than a day’s notice, because nothing later fits.
preview-named-left-out =
    { $count ->
        [one] One of the people you named does not fit.
       *[other] { $count } of the people you named do not fit.
    } They can still take a seat that is free.
preview-range =
    It is on once { $atLeast } are going{ $free ->
        [0] {""}
        [one] , and { $free } seat stays open
       *[other] , and { $free } seats stay open
    }.
preview-group = 👥 { ALL($people) }
preview-unconfirmed = -# † Not confirmed by a fresh calendar, but within their usual hours.
no-looks-left = -# I left out the calendar of { USERS($userIds) }, who may be busy then. A calendar allows only so many looks in 24 hours, and those open to you are used up.
preview-time-unknown = -# ‡ Has not joined, so their time is unknown. They can answer all the same.
preview-open-call =
    {"**"}Open call:** { $seats ->
        [0] the people you named have all the seats, and others can join the waiting list.
        [one] { $seats } seat goes to whoever answers first in this channel.
       *[other] { $seats } seats go to whoever answers first in this channel.
    }

why-basis =
    { $basis ->
       *[closest] the closest group around you that is free together
        [next] another close group that is free together
        [swapped] the closest group after your swap
        [mixed] a close group that favours people not invited lately
        [again] the same people as before, free together again
        [cut-short] the closest group that I found in time
    }
why-group = **Why this group:** { why-basis }.
why-group-from-role = **Why this group:** { why-basis }, from { ROLE($roleId) }.
why-group-from-server = **Why this group:** { why-basis }, from the whole server.
why-pair-knows = You know each other.
why-all-named = **Why this group:** these are the people you named.
why-most-named = **Why this group:** as many of the people you named as can come together.
why-untied =
    I know nothing yet about how well you know { USERS($userIds) }: { $count ->
        [one] they fill a seat
       *[other] they fill seats
    } that people you know could not. **Add people** puts someone in their place.
why-all-know = Everyone knows everyone.
why-each-knows =
    { $known ->
        [0] Someone in it knows none of the others yet.
        [one] Each knows at least one of the others.
       *[other] Each knows at least { $known } of the others.
    }
why-named-are-friends = People you named count as your friends.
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
other-times = Other times

preview-note =
    { $note ->
        [no-other-group] I have no other group to show, so this is the closest one again.
        [no-replacement] Nobody else fits in their place.
        [nothing-to-mix] Favouring people not invited lately gives the same group. **Other groups** shows the rest.
       *[no-longer-holds] Something has changed since I proposed that, so I looked again. Nothing has been sent.
    }
preview-not-yours = This preview is not yours. `/plan` makes your own.
preview-discarded = Discarded. Nobody was asked.
preview-expired = This preview has expired, and nothing was sent. Run `/plan` again for a fresh one.
preview-changed = The preview changed just before that click. This is how it stands now.
preview-unknown-choice = That is not one of the choices on this preview. Pick another, or run `/plan` again.

## Sending.

send-done = { TITLE($what) } has been sent. `/plans` lets you move, cancel or repeat it.
send-asked = I have asked which times work for { TITLE($what) }, and will settle on the best by myself. You count as free at all of them, unless you pick yours too.
send-delayed = { TITLE($what) } is saved. Discord is not taking messages just now, so I will post it as soon as it does.
send-no-group = There is no group to invite yet. Pick one of the changes first.
send-plan-gone = That plan is no longer stored. Run `/plan` again.
send-blocked = This server's AutoMod blocked the invitation. Run `/plan` again with other words in `what` and `where`.
send-forbidden = Discord did not let me post here, so nothing was sent. Ask an admin to check `/setup`, or use another channel.
send-no-private-threads = Discord has private threads only in ordinary text channels. Plan in one of those, or send it here.

## When nothing fits.

no-match-too-few-joined = **Too few people have joined** for me to choose a group of { $people }. Pick anyone in this channel under **Add people**: they need not have joined.
no-match-too-few-in-role = **Too few people have joined** who hold that role and can see this channel, for a group of { $people }. Pick others under **Add people**: they need not have joined.
no-match-too-few-ties = **Too few people know each other** around you for a group of { $people }, as far as I can tell yet. Pick anyone under **Add people**, or declare friends with `/me friend`.
no-match-organiser-busy = **There is no common time**, because you are not free for { DURATION($minutes) } then yourself. `/me show` draws your week, and `/me hours` changes your usual hours.
no-match-no-common-time = **There is no common time**: I found no group of { $people } that can meet for { DURATION($minutes) } then.
no-match-gave-up = **The search was cut short** before it found a group of { $people }. One may still exist.
no-match-next =
    { $remedies ->
        [0] An open call gives the seats to whoever answers first.
        [one] I have checked that this change finds a group.
       *[other] I have checked that each of these changes finds a group.
    }
no-match-open-call = Make it an open call
no-match-worth-asking = Usual hours are only a guess, though, so **Ask which times work** may well find one.

## Buttons that change the request. Each holds 80 characters.

remedy-attend = I can make it anyway
remedy-unblock = Go without { ALL($names) }
remedy-fewer = Fewer people: { $people }
remedy-shorter = Shorter: { DURATION($minutes) }
remedy-later = Later: { $reading }
remedy-wider =
    Wider reach: { $reach ->
        [2] friends of friends
       *[other] beyond friends of friends
    }
remedy-strangers = More strangers: up to { $strangers } each
remedy-fill = Fill the seats with other members
remedy-unnamed = Do not insist on the people I named
