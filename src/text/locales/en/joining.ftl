### Joining, the join card and /help.

join-button = Count me in
join-what-is-stored = What is stored
join-consent-counting = I count how often members who have joined reply to, mention, react to, chat with or share a call with each other, in recent history too if an admin allows it. I never read what you write. `/me forget` erases it all.
join-consent-not-counting = I keep your time zone, your hours and the friends you name. I never read or count your messages. `/me forget` erases it all.
# $reason says why joining is needed just now.
join-prompt =
    { $reason }
    -# Joining takes only your time zone and usual hours. Where counting is on, I then count how often you and other members interact, but never read what you write. `/me forget` erases it all.
join-to-plan = To plan, I need your time zone and usual hours. Join, and I will carry straight on with your plan.
join-to-answer = I only list people who have joined. Join, and I will pass on your answer straight away.
join-needs-zone = I need your time zone first, such as `/join timezone: Berlin`.
join-still-erasing = I am still erasing your data. Try again in a minute.
joined-first-time = You are in! You can now be invited to plans here.
joined-again = You have already joined here. This is what I have now:
joined-next-steps =
    - `/plan` gets a group together
    - `/calendar link` keeps plans clear of your busy times
    - `/me friend` tells me who you know
    - `/me hours` changes your zone and hours

## The form. Its title and labels hold 45 characters, and the hints 100.

form-join-title = Join Convene
form-hours-title = Your usual hours
form-zone = Time zone
form-zone-hint = A city near you, or the time where you are now.
form-zone-example = Berlin
form-hours = Usual hours
form-hours-hint-new = When you are usually free. Leave it empty for evenings and weekend days.
form-hours-hint-change = When you are usually free. Leave it empty to keep them.
form-hours-example = mon-fri 6-11pm, weekends 10am-1am

habits-zone = **Time zone:** { $zone }
habits-hours = **Usual hours:** { $hours }
habits-default-hours = **Usual hours:** { $hours } (the default: evenings and weekend days)

## The public card.

card-post = Post the join card
card-title = Want to be invited to things?
card-body = Convene finds people who know each other and a time when they are all free. Give it your time zone and usual hours, and you can make plans with `/plan` and be invited to them.
card-consent-heading = What you agree to
card-posted = The join card is up. Pin it, and newcomers will find it too.
card-wrong-channel = I cannot post here. Try it in a text channel.
card-member-cannot-post = You cannot post in this channel, so I will not post for you. Try another channel.
card-bot-cannot-post = I lack { ALL($permissions) } in this channel. An admin can grant that, or you can try another channel.
card-too-soon = The join card has just been posted. You can post it again { TIME($nextAt, style: "R") }.

## /help

help-title = Convene: who to ask, and when
help-commands =
    `/join` opts you in, with your time zone and usual hours.
    `/plan what: Board games` suggests people and a time. Only you see it until you send it.
    `/plans` lists what is coming up.
    `/calendar link` keeps plans clear of your busy times.
    `/me` has your week, hours, away dates, friends, avoid list and reminders.
    `/setup` is for those who manage the server.
help-ties-heading = How I know who you know
help-ties-counting = From the friends you name with `/me friend`, and from replies, mentions, reactions, chatting in turn and time in voice between people who have both joined. It has to go both ways, and it fades. Nobody is ever shown a score.
help-ties-not-counting = Only from the friends you name with `/me friend`. Counting is off here.
help-stored-heading = What is stored
help-stored =
    Nothing until you join. Then, encrypted: your time zone, hours and away dates, your friend and avoid lists, your calendars’ links and busy times, your plans{ $counting ->
        [on] , and a fading count of how often you interact with each other member
       *[off] {""}
    }. Never what you write, nor the titles of calendar events.
help-privacy-heading = Your privacy
help-privacy = Nobody else sees your circle, calendar or avoid list. `/me export` gives you all your data, and `/me forget` erases it. Both also work in a direct message to me.
help-policy-button = Privacy policy
help-policy-attached = Here is the privacy policy.
