guests-heir-cannot-plan = { USER($userId) } may not plan here, so I cannot hand it to them. Pick another guest.
guests-heir-silent = { USER($userId) } has not answered yet. Hand it over once they have, or pick another guest.
event-member-may-not = A server event takes the **Create Events** permission, which you lack. Ask a moderator to press this for you.

## For moderators.

moderate-button = Moderate
moderate-not-allowed = Moderating plans takes Manage Server, Manage Events or Manage Messages. `/plans` has your own.
moderate-lead =
    { $count ->
        [0] No plan is running on this server.
        [one] One plan is running on this server.
       *[other] { $count } plans are running on this server, the latest to change first.
    }
moderate-plan-menu = Open a plan, to change or cancel it
moderate-next-page = Next page
moderate-plan-of = Organised by { USER($userId) } in { CHANNEL($channelId) }.
moderate-bar-menu = Bar a member from planning
moderate-bar-organiser = Bar the organiser
moderate-unbar-menu = Let a member plan again
moderate-barred = { USER($userId) } can no longer make or change plans here, unless they are an admin. They can still be a guest.
moderate-barred-list = Barred from planning: { USERS($userIds) }.
moderate-too-many-barred = I can bar { $most } members at most. Lift a bar first, or let only a role plan, in `/setup`.
moderate-stop =
    { $count ->
        [one] Cancel their plan
       *[other] Cancel their { $count } plans
    }
moderate-stopped =
    { $count ->
        [0] { USER($userId) } has no plans running.
        [one] I have cancelled the plan of { USER($userId) }.
       *[other] I have cancelled { $count } plans of { USER($userId) }.
    }
