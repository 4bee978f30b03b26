### Replies that any command or button can lead to.

fault-storage = I cannot reach my storage just now, so I could not confirm that. Please try again in a minute.
fault-permission = I lack a permission for that here. An admin can run `/setup` in this channel to see which.
fault-unknown = Something went wrong on my side. Please try again, and tell an admin if it keeps happening.
fault-form-too-late = That took too long for Discord to open the form. Please try again.
fault-reply-lost = Discord would not show my reply, but any change that you asked for is saved. `/plans` and `/me show` tell how things stand.
fault-file-refused = Discord is not taking files here just now, so this comes without one.
working = ⏳ Working on it…
refused-restarting = I am restarting, so I did not do that. Please try again in a minute.
refused-too-fast = That is more than I can keep up with. Wait a few seconds, then try again.
refused-unknown-command = I do not know that command or button. `/help` shows what I can do.
refused-unreadable-control = I cannot read that button or menu, which may be out of date, so nothing was changed. Run the command again for a new one.
refused-not-on-server = This only works in a channel of a server that Convene has been added to. Try it there.
refused-bot-not-added = This server has my commands, but not me. Someone with **Manage Server** can [add Convene](<{ $url }>).
refused-unseen-thread = I am not in this thread. If it is private, mention { USER($botId) } in it, which lets me in, and try again. Otherwise I need **View Channel** in its channel.
refused-not-joined = You have not joined yet. Run `/join` first, such as `/join timezone: Berlin`.
refused-bot-permissions = I need permission for { ALL($permissions) } in { CHANNEL($channelId) }. Ask an admin to allow that, or use another channel.

button-back = Back
button-more = More
button-less = Less
button-undo = Undo
emphasised = **{ $text }**

## What stands in a title for a mention that cannot be looked up.

unknown-person = someone
unknown-role = a role
unknown-channel = a channel

## A permission, under the name that Discord's own settings give it.

permission =
    { $permission ->
       *[ViewChannel] View Channel
        [SendMessages] Send Messages
        [SendMessagesInThreads] Send Messages in Threads
        [EmbedLinks] Embed Links
        [AttachFiles] Attach Files
        [AddReactions] Add Reactions
        [ReadMessageHistory] Read Message History
        [Connect] Connect
        [CreatePublicThreads] Create Public Threads
        [CreatePrivateThreads] Create Private Threads
        [CreateEvents] Create Events
    }

refused-member-permissions = I do only what you could do yourself, and you lack { ALL($permissions) } in { CHANNEL($channelId) }. Try another channel, or ask an admin.
names-below = Named below:
