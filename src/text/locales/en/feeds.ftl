### Reading calendars: where to find a link, what went wrong, and what its owner should know.

## Providers. The steps name the provider's own menus, so use the words that it shows in your language.

provider-name =
    { $provider ->
       *[google] Google Calendar
        [outlook] Outlook
        [icloud] iCloud
        [proton] Proton Calendar
        [nextcloud] Nextcloud
        [fastmail] Fastmail
    }
provider-steps =
    { $provider ->
       *[google] in a browser, the calendar’s menu › Settings and sharing › Secret address in iCal format
        [outlook] Settings › Calendar › Shared calendars › Publish a calendar › Can view when I’m busy › the ICS link
        [icloud] the share button beside the calendar › Public Calendar › copy the link
        [proton] Settings › Calendars › the calendar › Share outside Proton › Create link › Limited view
        [nextcloud] the calendar’s share menu › Share link › copy the link
        [fastmail] Settings › Calendars › Edit & share › tick free/busy › copy the link, then save
    }
provider-google-caveat = Google marks new all-day events as free, so set a holiday to Busy for it to count.
provider-outlook-caveat = Outlook marks new all-day events as free, and may publish only the next six months.
provider-proton-caveat = Proton can take up to eight hours to publish a change.
provider-nextcloud-caveat = Nextcloud leaves events marked private out of the link, so they do not count.

## Next steps. Any $advice below is one of these.

# $steps is provider-steps.
feed-advice-provider = To get the right link from { provider-name }: { $steps }.
feed-advice-any-link = In your calendar’s sharing settings, look for a link named iCal, ICS or Subscribe that opens without signing in.
feed-advice-export = Export an .ics file from your calendar app, and use that.
feed-advice-upload-again = Upload the file again.
feed-advice-rota = Give each row of a rota a date and times, as in `Late,2027-03-02,14:00,2027-03-02,22:00`, under the header `Subject,Start Date,Start Time,End Date,End Time`.

## Links

feed-not-a-link = That is not a calendar link. It should start with https or webcal, like `https://example.org/calendar.ics`.
feed-link-has-password = That link holds a user name or password, which Convene does not take. { $advice }
feed-link-is-page = That link opens a web page, not a calendar. { $advice }
feed-not-encrypted = That link is not encrypted, or leads to one that is not. Use one that starts with https or webcal.
feed-private-address = That link leads to a private address. Use a public https link, or ask whoever runs Convene to add the host to `FEED_ALLOW_HOSTS`.

## Downloads. $status is an HTTP status, such as 404.

feed-slow-down = The calendar’s server is busy and asked for a pause (error { $status }). Try again later.
feed-server-error = The calendar’s server has a problem (error { $status }). Try again later.
feed-outlook-error = Outlook would not send the calendar (error 500). Publish it again for a new ICS link, or open the link in a browser and give the file to `/calendar upload`. If it works only there, ask whoever runs Convene to set `FEED_USER_AGENT` to a browser’s.
feed-needs-sign-in = That link needs a sign-in, or is no longer shared (error { $status }). { $advice }
feed-not-found = There is no calendar at that link (error { $status }). It may have been reset. { $advice }
feed-odd-status = The server did not send a calendar (status { $status }). { $advice }
feed-too-many-redirects = That link redirects more than { $limit } times. { $advice }
feed-too-slow = The calendar took longer than { $seconds } seconds to download. Try again later.
feed-download-damaged = The download was cut off or damaged, so events may be missing. Try again later.
feed-unknown-host = No server has that name. Check that you copied the whole link.
feed-bad-certificate = The calendar’s server has no valid https certificate. Check the link, or tell whoever runs it.
feed-unreachable = The calendar’s server could not be reached. Check the link, or try again later.
feed-restarting = I am restarting just now. Please try again in a minute.
feed-overloaded = I am reading several large calendars just now. Please try again in a minute.
feed-own-fault = Something went wrong on my side while reading it.

## Files

feed-too-large = That calendar is larger than { $megabytes } MB. Use a calendar that holds only your own appointments.
feed-too-complex = That calendar takes too much work to read. Use a calendar that holds only your own appointments.
feed-too-frequent = That calendar’s events repeat too often: more than { $limit } times. Remove any event that repeats every few seconds or minutes, and try again.
feed-empty = That is empty, not a calendar. { $advice }
feed-zip = That zip archive is damaged, or locked with a password. Unzip it, and use the .ics file inside. { $advice }
feed-zip-without-calendar = That zip archive holds no .ics file. If it is a spreadsheet, save it as CSV first. { $advice }
feed-web-page = That is a web page, not a calendar. { $advice }
feed-other-format = That is not a calendar in iCalendar (.ics) format, or a CSV file with the columns `Start Date`, `Start Time` and `End Time`. { $advice }
feed-cut-off = That calendar is cut off before its end, so events may be missing. { $advice }
# Such as "3 Apr".
feed-date = { $date } { $month }
# $written is a date such as "03/04". $dayFirst and $monthFirst are feed-date.
feed-unclear-dates = { QUOTE($written) } on line { $line } could be { $dayFirst } or { $monthFirst }. Write the dates like `2027-03-02`.
feed-mixed-dates = Line { $dayFirstLine } has the day before the month, but line { $monthFirstLine } has the month first. Write all the dates one way, such as `2027-03-02`.
# $warning is feed-warning-broken-events.
feed-no-readable-event = No event in that calendar can be read. { $warning } { $advice }

## Warnings. $lines are the first few line numbers in the file, such as "6, 14, 22, …".
## $figures is $count as it is to be shown.

feed-warning-no-events = The calendar holds no events. Check that it is the one you meant.
feed-warning-broken-events =
    { $count ->
        [one] Left out 1 event (line { $lines }) with a missing or impossible start or end.
       *[other] Left out { $figures } events (lines { $lines }) with a missing or impossible start or end.
    }
feed-warning-broken-repeats =
    { $count ->
        [one] Could not read how 1 event (line { $lines }) should repeat, so some dates may be wrong.
       *[other] Could not read how { $figures } events (lines { $lines }) should repeat, so some dates may be wrong.
    }
# Each value is one or more names of zones.
feed-warning-unknown-zone = Did not recognise the time zone { $unknown }, so those times were read as { $used } time.

## The names of calendars that their owners did not name

feed-label-link = Calendar
feed-label-upload = Uploaded file
# Tells apart calendars that would have the same name.
feed-label-numbered = { $label } { $number }

## Limits

feed-too-many = You have { $limit } calendars, which is the limit. Remove one with `/calendar unlink` first.
feed-removed = That calendar has been removed. `/calendar list` shows the ones you have.
feed-refreshing-too-often = Your calendars have just been refreshed. Try again in { $seconds } s.
feed-adding-too-often = That is a lot of calendars in a short time. Try again in { $seconds } s.

## News for a calendar's owner. $label is its name, and $cause and $warnings are whole sentences from above.

feed-notice-failing = I could not refresh your calendar { QUOTE($label) }, so I am using its last good copy. { $cause } `/calendar refresh` tries again now.
feed-notice-running-out = What I read from { QUOTE($label) } is running out, and beyond it you count as busy. Replace it with `/calendar upload`, or remove it with `/calendar unlink`.
feed-notice-warnings = About your calendar { QUOTE($label) }: { $warnings }
