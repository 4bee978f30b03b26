### The welcome and /setup.

welcome =
    {"**"}Hello, I am Convene.** I find people who know each other, and a time when all are free.
    Try `/plan`. The friends you invite need not join. `/help` says more.
welcome-admins = **Admins:** to learn who knows whom, I can count replies between members who join, going back { $days } days. I never read what anyone wrote. This covers every channel that I see, unless you leave some out in **Set up**.
welcome-admins-not-counting = **Admins:** one press posts a card that lets members join, so that I can suggest them for plans.
welcome-start = Post the join card and read history
welcome-done =
    { $history ->
        [read] The join card is up, and I will read recent history for everyone who joins, within a minute.
       *[unread] The join card is up.
    } Pin it, and newcomers will find it too. `/setup` has the other settings.
welcome-set-up = Set up

setup-needs-admin = Setting up takes the Manage Server permission. To take part yourself, run `/join`.
setup-unknown-setting = I do not know that setting. Run `/setup` again.
setup-title = Set up Convene
setup-refresh = Refresh

setup-permissions-complete = I have all that I need in this channel.
setup-permissions-missing = ⚠️ In this channel I lack **{ ALL($permissions) }**. Grant that to my role under Server Settings → Roles, or in the channel’s own permissions.

setup-members =
    { $count ->
        [one] { $count } member has
       *[other] { $count } members have
    } joined.

setup-counting-heading = Counting
setup-counting-on = **On.** I count contact between those who join, and never read what they write.
setup-counting-off = **Off.** Plans use the friends that members name with `/me friend`. If you turn it on, members who joined meanwhile are asked first.
setup-counting-off-everywhere = **Off** for every server, by the choice of whoever runs this bot. Plans use the friends that members name with `/me friend`.
setup-counting-ignored = Ignored: { CHANNELS($channelIds) }.
setup-counting-turn-on = Turn counting on
setup-counting-turn-off = Turn counting off
setup-counting-keep = Keep counting
setup-counting-confirm-off = Turning counting off also **deletes everything counted so far** on this server. Members, their hours and the friends they named stay, and `/plan` keeps working from those.
setup-ignore-menu = Channels and categories to ignore
setup-ignore-explained = I count nothing in those that you pick, nor in their threads.
setup-page-channels = Ignore channels

setup-history-heading = Recent history
setup-history-read = Read recent history
setup-history-stop = Stop reading history
setup-history-offer = I can also count replies from the last { $days } days, and any that I miss while offline.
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
setup-planners-everyone = Everyone. Pick a role below to limit it.
setup-planners-role = Admins, and members with { ROLE($roleId) }.
setup-planners-role-deleted = ⚠️ Only admins, because the chosen role was deleted. Pick another, then clear it if everyone may plan.
setup-planners-menu = Who may plan (empty for everyone)

## The language of public messages. $language is its name in that language, such as "Deutsch".

setup-language = I post in **{ $language }**.
setup-page-language = Language
setup-language-menu = Language of public messages
setup-language-automatic = Same as the server’s Discord language

## Whether guests need to join.

setup-guests-heading = Who may be a guest
setup-guests-anyone = Anyone, whether or not they have joined.
setup-guests-joined-only = Only members who have joined.
setup-guests-keep-to-joined = Joined members only
setup-guests-allow-anyone = Let anyone be a guest

setup-moderation = AutoMod does not check members’ titles, places or notes in my posts.
