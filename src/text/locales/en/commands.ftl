### What Discord shows beside each command and option. Each is plain text of at most 100 characters.

command-help = How Convene works, what it stores, and the privacy policy
command-join = Be suggested for plans, with your hours respected, and make your own. /help says how
command-setup = Set Convene up on this server: the join card, counting, history and who may plan
command-plans = See your upcoming plans, and move, cancel or repeat those that you organise

option-timezone = A city near you, a zone such as Europe/Berlin, or the time where you are now
option-hours = When you are usually free, such as: weekdays 18:00-23:00, weekends 10am-1am

command-plan = Find the closest group that is free together, and the time
option-what = What you want to do, such as Board games
option-people = The most people, you included (4 unless you say)
option-at-least = The fewest people for it to go ahead, even if some of those you name cannot come
option-duration = How long, such as 90 min, all day or 2 nights (2h unless you say)
option-when = Such as this weekend, friday evening or fri 7pm (the next 14 days unless you say)
option-with = @mention the people to invite. They need not have joined
option-without = @mention anyone to leave out this time
option-role = Choose the guests from this role. At an open call, only they can sign up
option-reach = 1: your friends, 2: friends of friends too (usual), 3: further still
option-strangers = How many of the others each guest may not know (as few as possible unless you say)
option-where = The place, shown on the invitation
option-open = Make it an open call, for whoever signs up
option-needs = Who must be there: people or roles, such as @Gwen or 1 @Tank, 3 @Damage

command-me = Your hours, friends and data
command-me-show = Your week and your circle, shown only to you
command-me-hours = See or change your usual hours and time zone
command-me-away = Days or hours in which to leave you out of plans
option-dates = Such as: 5-12 March, thu 14:00-22:00, or every other weekend. Leave it out to pick or remove days
command-me-friend = Name people you know on this server
option-members = @mention several people at once
command-me-avoid = Never be put in a plan with someone. They are not told
option-member = Who. Leave it out to see your list
option-remove = Take them off your list instead
command-me-invitations = Choose who may invite you. It works without joining
option-from = Whose invitations you take
command-me-reminders = Choose whether reminders reach you by direct message
option-dm = Remind me by direct message
command-me-export = All your data, as a file
command-me-forget = Erase all your data, on every server

## The entries under Apps in a member's menu. Each holds 32 characters. The English ones must never change.

command-plan-with = Plan with
command-add-as-friend = Add as friend
