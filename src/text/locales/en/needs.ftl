### Who must be there, and open calls, before anything is sent.

needs-example = `needs: @Gwen` or `needs: 1 @Tank, 3 @Damage`
needs-unreadable = I cannot read { QUOTE($typed) } in `needs`. Type @ and pick each person or role from Discord's list, such as { needs-example }.
needs-stray-count = I cannot tell which role the { $count } in `needs` belongs to. Put each number before its role, such as { needs-example }.
needs-none-of = A count in `needs` is 1 or more, such as { needs-example }. Leave out a role that you do not need.
needs-person-twice = { USER($userId) } is one person. Only a role takes a count, such as { needs-example }.
needs-everyone = `needs` takes certain people or roles, such as { needs-example }. For any four people, use `at-least: 4`.
needs-too-many = `needs` takes at most { $most } different people and roles. Name fewer, such as { needs-example }.
needs-above-most = `needs` adds up to { $total } people, but this plan can have at most { $most }. Ask for fewer, such as { needs-example }.
needs-above-people = `needs` adds up to { $total } people, but the group is for at most { $people }. Use `people: { $total }`, or leave `people` out.
needs-no-seat-left = You and anyone you name take a seat too, so { $people } seats leave too few for `needs`. Use `people: { $total }`, or leave `people` out.
needs-left-out = { USER($userId) } is in both `needs` and `without`. Keep just one.
needs-role-gone = A role in `needs` is not on this server any more. Run `/plan` again, and pick each role from Discord's list.
needs-line = 🎯 Needs { ALL($needs) }
needs-short = **The group is short of { ALL($needs) }.** I choose among members who have joined and are free then. You can pick anyone under **Add people**.
needs-person-short = **The group is short of { ALL($needs) }.** The others could meet then, but I found no time with everyone who is needed.
needs-no-room = **{ $people } seats are too few** for `needs`, because you or someone you named takes a seat without filling a need.
needs-remedy-larger = More people: { $people }
needs-regulars-short = Its regulars are short of { ALL($missing) }.

open-call-for-more = I choose groups of up to { $most }. Lower `{ $option }`, or add `open: True` for an open call, which takes up to 500.
open-call-for-now = To meet right now, add `open: True`, and whoever answers first gets a seat. For the first time that suits a group, use `when: asap`.
open-call-now-suggestion = Right now, as an open call
open-call-now = 🗓️ **Right now**, for { DURATION($minutes) }
open-call-named = 👥 You invite { USERS($userIds) }
open-call-for-all = **Open call:** for whoever signs up in this channel, up to 500.
open-call-on-from = It is on once { $atLeast } are going.
open-call-for-role = Only members with { ROLE($roleId) } can sign up. I ping the role once, if you are allowed to.
open-call-pings-named = Only people you name are pinged.
open-call-right-now = It ends after an hour if too few have come.
open-call-role-in-with = `with` takes people. An open call can be for a role instead, as with the `role` option.
open-call-only-for = Open it to { $role }
