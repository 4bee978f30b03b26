request-has-invite = A plan cannot carry an invite to a Discord server, because AutoMod does not check what I post. Leave the link out, and post it yourself.
request-barred = A moderator has barred you from planning on this server. You can still answer invitations, and cancel your own plans with `/plans`.
