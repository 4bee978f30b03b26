### `/calendar`, with its form and its buttons.

## Descriptions in Discord's list of commands: at most 100 characters each.

calendar-command = Let Convene plan around your calendars
calendar-command-link = Link a calendar, which then stays up to date
calendar-command-upload = Add a calendar from an .ics file, or a rota from a .csv file
calendar-command-upload-file = An .ics file from your calendar app, Google’s .zip as it comes, or a .csv with dates and times
calendar-command-list = See your calendars, and change how they are read
calendar-command-unlink = Remove a calendar
calendar-command-refresh = Fetch your linked calendars now
calendar-command-subscribe = Get a private link that keeps your plans in your calendar app

## The form. Its title and labels take at most 45 characters, and its hint 100.

calendar-form-title = Link a calendar
calendar-form-link = Calendar link
calendar-form-link-hint = Nobody else sees it. I keep only when you are busy, never what you are doing.
calendar-form-link-example = https://… or webcal://…
calendar-form-name = Name (optional)
calendar-form-name-example = Work
calendar-form-ways = ### Where to find the link
# $steps is provider-steps.
calendar-form-way = **{ provider-name }:** { $steps }
calendar-join-first = To link a calendar, you need to join, here or with `/join`. I will then link it straight away.

## While a calendar is slow to come

calendar-progress-waiting = ⏳ Waiting for the calendar’s server. A large calendar can take up to { $seconds } seconds.
calendar-progress-downloading = ⏳ Downloading the calendar: { $megabytes } MB so far.
calendar-progress-reading = ⏳ Reading the calendar, which has { $megabytes } MB.

## What was done

calendar-linked = Calendar linked. Does this look like your week?
calendar-linked-again = That calendar was already linked, so I read it again. Does this look like your week?
calendar-uploaded = Calendar uploaded. Does this look like your week?
calendar-uploaded-again = Calendar uploaded, in place of your earlier file of that name. Does this look like your week?
# $written is a date such as "03/04", and $date is one such as "3 Apr".
calendar-which-date = Which date is { QUOTE($written) }, on line { $line }? I will read the whole file that way.
calendar-date-taken = I read { QUOTE($written) } as **{ $date }**, and the other dates likewise.
calendar-button-other-date = It means { $date }
calendar-file-gone = I no longer have that file. Give it to `/calendar upload` again.
# $blocked is at least 4.
calendar-all-day-question = **All-day events block { $blocked } of your next { $days } days.** Are you really busy on those days? If they are birthdays, term dates or reminders, I can ignore this calendar’s all-day events.
calendar-button-all-day-busy = Yes, I’m busy then
calendar-button-all-day-not-busy = No, ignore them
calendar-refreshed = Refreshed.
calendar-partly-refreshed = Not everything could be refreshed.
calendar-nothing-to-refresh = There is no linked calendar to refresh.
calendar-unlinked = Removed { QUOTE($label) } and everything that I read from it.

## One calendar. The times show as "5 minutes ago" or "in an hour".

calendar-link-fresh = ✅ Up to date, read { TIME($readAt, style: "R") }.
calendar-link-stale = 🕓 Last read { TIME($readAt, style: "R") }.
calendar-upload-fresh = ✅ Uploaded { TIME($readAt, style: "R") }. Upload it again when your calendar changes.
calendar-upload-stale = 🕓 Uploaded { TIME($readAt, style: "R") }. Upload it again when your calendar changes.
calendar-failing = ⚠️ Could not be refreshed, so I am using the copy read { TIME($readAt, style: "R") }.
calendar-failing-with-retry = { calendar-failing } I will try again { TIME($retryAt, style: "R") }.
calendar-warning = ⚠️ { $warning }
calendar-never-busy = No busy time in the next { $days } days.
# $figures is $periods as it is to be shown.
calendar-busy =
    { $periods ->
        [one] 1 busy period
       *[other] { $figures } busy periods
    } in the next { $days } days, { $hours ->
        [one] 1 hour
       *[other] { $hours } hours
    } in all.
calendar-free-events-count = Events marked free count as busy.
calendar-free-events-left-out = Some events are marked free, so they do not count.
calendar-all-day-ignored = All-day events are ignored.
calendar-button-count-free = Count events marked free
calendar-button-leave-out-free = Leave out events marked free
calendar-button-count-all-day = Count all-day events
calendar-button-ignore-all-day = Ignore all-day events
calendar-button-unlink = Unlink
# Also the title of its form.
calendar-button-declined = Declined invitations
calendar-owner-unknown = Somebody declined some of these events. If it was you, give your address under **{ calendar-button-declined }**, and they will not count.
calendar-owner = Invitations that { QUOTE($owner) } declined do not count.
calendar-owner-address = Your email address in this calendar
calendar-owner-hint = It only tells me which invitations you declined. Leave it empty, and I forget it.
calendar-not-an-address = { QUOTE($text) } is not an email address. Give the one that your invitations are sent to, such as `ann@example.org`.
calendar-owner-upload-again = Saved. I do not keep files, so this applies once you give the file to `/calendar upload` again, under the same name.

## The list

calendar-list-title = Your calendars
calendar-list-empty = You have no calendars, so I plan by your usual hours alone. Add one with `/calendar link` or `/calendar upload`.
calendar-button-link = Link a calendar
calendar-menu-show = See or change a calendar
calendar-menu-unlink = Choose a calendar to unlink
calendar-which-to-unlink = Which calendar shall I remove?
calendar-kind =
    { $kind ->
       *[link] Linked
        [upload] Uploaded
    }

## The link to a member's own plans. The link is shown after the first or the second message.

subscribe-lead = Add this link to your calendar app once. It holds the plans that you are going to or may go to, and follows moves and cancellations.
subscribe-renewed = Your old link no longer works. Remove it from your calendar app, and add this one.
subscribe-how =
    - **Google**, on the web: Other calendars > + > From URL. Google may take a day to follow a change.
    - **Apple:** Add Calendar > Add Subscription Calendar.
    - **Outlook:** Add calendar > Subscribe from web.
subscribe-secret = -# Anyone who has the link can see these plans. **New link** stops the old one from working.
subscribe-new-link = New link
subscribe-off = I cannot give you a link, because whoever runs this bot has not set `PUBLIC_URL`.
subscribe-file = Here are your plans as a file instead. It does not follow moves or cancellations.
subscribe-file-refused = Discord is not taking files here just now, so run this in a DM with me to get your plans as a file.
subscribe-no-plans = Once you are going to a plan, this command gives you a file instead.
