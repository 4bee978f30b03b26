### The welcome and /setup.

welcome =
    {"**"}Hello, I am Convene.** Tell me what you feel like doing, and I find people who know each other and a time when they are all free.
    {"**"}Admins:** `/setup` takes a minute. It posts the card that lets members join, and sets what I may count.
    {"**"}Everyone:** `/join` opts you in, and `/help` says how it works. I keep nothing about anyone who has not joined.
welcome-set-up = Set up

setup-needs-admin = Setting up takes the Manage Server permission. To take part yourself, run `/join`.
setup-unknown-setting = I do not know that setting. Run `/setup` again.
setup-title = Set up Convene
setup-refresh = Refresh

setup-permissions-heading = 1. Permissions
setup-permissions-complete = I have all that I need in this channel.
setup-permissions-missing = ⚠️ In this channel I lack **{ ALL($permissions) }**. Grant that to my role under Server Settings → Roles, or in the channel’s own permissions.

setup-members-heading = 2. Members
setup-members =
    { $count ->
        [one] { $count } member has
       *[other] { $count } members have
    } joined. Only those who join are counted or invited, so post the join card where people will see it.

setup-counting-heading = 3. Counting
setup-counting-on = **On.** I learn who knows whom from replies, mentions, reactions, chatting in turn and time in voice between members who have joined. I never read what they write.
setup-counting-off = **Off.** Plans use the friends that members name with `/me friend`.
setup-counting-off-everywhere = **Off** for every server, by the choice of whoever runs this bot. Plans use the friends that members name with `/me friend`.
setup-counting-ignored = Ignored: { CHANNELS($channelIds) }.
setup-counting-turn-on = Turn counting on
setup-counting-turn-off = Turn counting off
setup-counting-keep = Keep counting
setup-counting-confirm-off = Turning counting off also **deletes everything counted so far** on this server. Members, their hours and the friends they named stay, and `/plan` keeps working from those.
setup-ignore-menu = Channels and categories to ignore

setup-history-heading = 4. Recent history
setup-history-read = Read recent history
setup-history-stop = Stop reading history
setup-history-offer = To be useful from today, I can look at who answered whom in the last { $days } days, and catch up whenever I have been offline. That too covers only members who have joined. Choose any channels to ignore first.
setup-history-stopped = **Stopped.** { setup-history-offer }
setup-history-message-count =
    { $messages ->
        [one] { $messages } message
       *[other] { $messages } messages
    }
setup-history-channel-count =
    { $channels ->
        [one] { $channels } channel
       *[other] { $channels } channels
    }
setup-history-reading = **Reading…** { setup-history-message-count } so far, with { $done } of { setup-history-channel-count } done.
setup-history-unreadable = ⚠️ There is no channel that I can read. Grant me **View Channel** and **Read Message History**, then press Refresh.
setup-history-awaits-members = **Allowed.** I will start once two members have joined.
setup-history-starting = **Starting…**
setup-history-done =
    {"**"}Done** { TIME($finishedAt, style: "R") }: { setup-history-message-count } in { setup-history-channel-count }. { $newcomers ->
        [waiting] I will catch up the newest members shortly.
       *[none] I catch up each member who joins later.
    }
setup-history-needs-counting = Counting is off on this server, so there is nothing to read history for. Turn it on first.

setup-planners-heading = Who may plan
setup-planners-everyone = Everyone who has joined.
setup-planners-role = Admins, and members with { ROLE($roleId) }.
setup-planners-role-deleted = ⚠️ Only admins, because the chosen role was deleted. Pick another, then clear it if everyone may plan.
setup-planners-menu = Who may plan (empty for everyone)
