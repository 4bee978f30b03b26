refused-member-permissions = I do only what you could do yourself, and you lack { ALL($permissions) } in { CHANNEL($channelId) }. Try another channel, or ask an admin.
