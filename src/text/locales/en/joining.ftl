### Joining, the join card and /help.

join-button = Count me in
join-what-is-stored = What is stored
join-consent-counting = While counting is on, I count how often members who have joined reply to, mention, react to, chat with, share a call with or go to a plan with each other, in recent history too if an admin allows it. I never read what you write. `/me forget` erases it all.
join-consent-not-counting = I keep your time zone, your hours and the friends you name. I never read your messages, and would ask you before counting them. `/me forget` erases it all.
join-small-print = -# I keep your time zone and hours. Where counting is on, I count how often you and other members interact, in recent history too, but never read what you write. `/me forget` erases it all.
join-is-it = **Is it { $time } where you are?** If so, one tap does it. If not, or to set your hours, press **Count me in**.
join-yes = Yes, it is { $time }
join-offer = You can always answer without joining. If you join, I can suggest you for your friends’ plans, at times that suit you.
join-to-befriend = To name friends, you need to join. I will then add them straight away.
join-to-plan = To plan, you need to join. I will then carry straight on with your plan.
join-to-answer = This server keeps plans to people who have joined. Join, and I will pass on your answer straight away.
join-needs-zone = I need your time zone first, such as `/join timezone: Berlin`.
join-still-erasing = I am still erasing your data. Try again in a minute.
joined-first-time = You are in! I can now suggest you for plans here.
joined-again = You have already joined here. This is what I have now:
joined-next-steps = `/me hours` changes these, and `/plan` gets a group together.
counting-turned-on = **Counting is now on here**, so that I can suggest people who know each other. You joined without it, so nothing of yours is counted until you agree. You can plan either way.
counting-agree = I agree
counting-decline = No, thanks
counting-agreed = Thank you. I now learn who you know here from how often you interact.
counting-declined = Nothing of yours is counted here. If you change your mind, `/join` asks again.

## The form. Its title and labels hold 45 characters, and the hints 100.

form-join-title = Join Convene
form-hours-title = Your usual hours
form-zone = Time zone
form-zone-hint = A city near you, or the time where you are now.
form-zone-is-it = Is it { $time } where you are? Then leave this empty. If not, type a city or your time.
form-boxes = When are you usually free?
form-box =
    { $box ->
        [weekday-mornings] Weekday mornings
        [weekday-afternoons] Weekday afternoons
       *[weekday-evenings] Weekday evenings
        [weekend-days] Weekend days
        [weekend-evenings] Weekend evenings
        [late-nights] Late nights
    }, { $hours }
form-zone-example = Berlin
form-hours = Usual hours
form-hours-hint-new = Only if the boxes do not fit. What you type here counts instead of them.
form-hours-hint-change = When you are usually free. Leave it empty to keep them.
form-hours-example = mon-fri 6-11pm, weekends 10am-1am

habits-zone = **Time zone:** { $zone }
habits-hours = **Usual hours:** { $hours }
habits-default-hours = **Usual hours:** { $hours } (the default)

## The public card.

card-post = Post the join card
card-title = Want to be invited to things?
card-body = Convene finds people who know each other and a time when they are all free. Join, and you can make plans with `/plan` and be suggested for other people’s.
card-consent-heading = What you agree to
card-posted = The join card is up. Pin it, and newcomers will find it too.
card-wrong-channel = I cannot post here. Try it in a text channel.
card-bot-cannot-post = I lack { ALL($permissions) } in this channel. An admin can grant that, or you can try another channel.
card-too-soon = The join card has just been posted. You can post it again { TIME($nextAt, style: "R") }.

## /help

help-title = What would you like to do?
help-commands =
    {"**"}Dinner with friends**
    `/plan what: Dinner with: @Bo @Cy`
    {"**"}A campaign, whenever it works**
    `/plan what: D&D with: @Bo @Cy needs: @Gwen at-least: 3 when: every week`
    {"**"}A club night for anyone**
    `/plan what: Club night open: True when: every thursday 7pm`
    {"**"}A trip**
    `/plan what: Trip with: @Bo @Cy duration: a weekend when: next 3 months`
help-for-you =
    `/plans` lists what is coming up.
    `/join` lets me suggest you for plans.
    `/me away`, `/calendar link` and `/calendar upload` say when you are busy.
    `/me avoid` keeps you apart from someone.
    `/me forget` erases your data.
help-ties-heading = How I know who you know
help-ties-counting = From the friends you name with `/me friend`, and from replies, mentions, reactions, chatting in turn, time in voice and going to plans, between people who have both joined. It has to go both ways, and it fades. Nobody is ever shown a score.
help-ties-not-counting = Only from the friends you name with `/me friend`. Counting is off here.
help-stored-heading = What is stored
help-stored =
    Until you join: only your id and answers in a plan that names you or that you answer, your avoid list and `/me invitations` if you set them, and for a day how often someone has pinged you.
    Once you join: your time zone, hours and away dates, your friend and avoid lists, your calendars’ links and busy times, your plans{ $counting ->
        [on] , and a fading count of how often you interact with each other member
       *[off] {""}
    }.
    All of it is encrypted. Never what you write, nor the titles of calendar events.
help-privacy-heading = Your privacy
help-privacy = Nobody else sees your circle or avoid list, or what is in your calendar. Whoever plans with you does learn some times when you are free. `/me export` gives you all your data, and `/me forget` erases it. Both also work in a direct message to me.
help-policy-button = Privacy policy
help-policy-attached = Here is the privacy policy.
