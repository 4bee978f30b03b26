### Typed times, dates, lengths and zones: how they were read, and why they were refused.
### $text is what the member typed.

## Advice, which follows every refusal here. Each example must be something that the bot can read.

phrase-refused = { $cause } { $advice }
phrase-try = Try { ANY($examples) }.
phrase-quoted = { QUOTE($text) }
phrase-try-when = Try `tomorrow evening`, `fri 7pm` or `next week`.
phrase-try-duration = Try `2h`, `90 min` or `1h30`.
phrase-try-hours = Try `weekdays 18:00-23:00, weekends 10am-1am` or `daily 08:00-23:00`.
# $from and $to are dates such as 2027-03-05.
phrase-try-away = Try `tue, wed, sat`, `thu 14:00-22:00`, `every other weekend` or `{ $from } to { $to }`.
phrase-try-zone = Try `Berlin`, `America/New_York` or `UTC+5:30`.

## Any text

phrase-empty = Nothing was typed.
phrase-too-long = { QUOTE($text) } is too long.
phrase-unreadable = I could not read { QUOTE($text) }.
# $rest is the end of the text, from where the bot got stuck.
phrase-partly-unreadable = I could not read { QUOTE($rest) } in { QUOTE($text) }.
phrase-two-languages = { QUOTE($text) } means different things in different languages.

## Times of day

# Both are times, twelve hours apart.
phrase-two-times = That could be { $early } or { $late }.
phrase-not-a-time = { QUOTE($text) } is not a time of day.
phrase-same-start-and-end = Those hours start and end at the same time.
phrase-times-clash = Those times of day do not fit together.
phrase-time-skipped = There is no { $time } on { $day }, because the clocks go forward then.
# $time is such as "between 19:00 and 20:00" or "before 01:00".
phrase-no-room = { DURATION($minutes) } will not fit { $time }. Allow more time, or give a shorter duration.
phrase-time-without-day = I cannot tell which day goes with each time in { QUOTE($text) }.

## Dates

phrase-two-dates = { QUOTE($text) } could be either of two dates.
# $month is a number here, such as 13.
phrase-no-such-month = That date does not exist: there is no month { $month }.
phrase-no-such-date = That date does not exist: there is no day { $date } in any month.
phrase-no-such-date-in-month = That date does not exist: there is no day { $date } in { $month }.
phrase-no-such-date-in-year = That date does not exist: there is no day { $date } in { $month } { $year }.
phrase-wrong-weekday = That date is { $day }, not a { $weekday }.
phrase-dates-backwards = Those dates end before they start.
phrase-days-clash = Those days do not fit together.
phrase-no-days = That leaves no days at all.
phrase-no-days-in-period = None of those days falls in { $period }.
# $when is a day, with or without a time.
phrase-in-the-past = { $when } is in the past.
phrase-day-too-far = { $day } is more than a year ahead.
phrase-instant-too-far = That is more than a year from now.
phrase-too-many-days = I can search at most { $days } days at a time.

## When to meet. $reading is how the text was understood, such as "Fri 5 Mar, evening".

phrase-no-time-left = That leaves no time to meet ({ $reading }).
phrase-time-passed = That time has passed ({ $reading }).
phrase-short-notice = That leaves less than two hours' notice ({ $reading }). To meet sooner, name the time.
phrase-durations-disagree = { QUOTE($text) } disagrees with the duration, { DURATION($minutes) }.
phrase-zone-needs-exact-time = Another time zone can go only with one exact time.
phrase-two-zones = { QUOTE($text) } names more than one time zone.
phrase-zones-disagree = The times in { QUOTE($text) } are not the same moment. Give just one of them.
phrase-offset-too-far = No place is that far from UTC.

## How a `when` was understood. These stand alone in suggestions, and inside other sentences.

reading-shortened = { CLIP($reading, length: 160) }
reading-soonest = as soon as possible ({ $reading })
reading-next-days =
    { $days ->
        [1] the next 24 hours
       *[other] the next { $days } days
    }
reading-any-of-days = { ANY($days) }
reading-any-day-but = any day but { $weekdays }
# $period is such as "the next 14 days".
reading-weekdays-in = { $weekdays } in { $period }
# $period is such as "Mon 8 Mar to Sun 21 Mar".
reading-weekdays-from = { $weekdays } from { $period }
# Each end is a day with a time.
reading-from-to = { $from } to { $to }
reading-after = after { CLOCK($minute) }
reading-before = before { CLOCK($minute) }
reading-between = between { CLOCK($from) } and { CLOCK($to) }
reading-part-of-day =
    { $part ->
        [morning] morning
        [brunch] brunch
        [lunchtime] lunchtime
        [afternoon] afternoon
        [early-evening] early evening
        [evening] evening
        [late-evening] late evening
        [night] night
        [daytime] daytime
        [early-morning] early morning
        [late-morning] late morning
        [early-afternoon] early afternoon
        [mid-afternoon] mid-afternoon
        [late-afternoon] late afternoon
       *[any-time] any time
    }

## Lengths of time

phrase-duration = { DURATION($minutes) }
phrase-duration-unreadable = I could not read { QUOTE($text) } as a length of time.
phrase-duration-too-short = { QUOTE($length) } is too short: a plan lasts from 15 minutes to 24 hours.
phrase-duration-too-long = { QUOTE($length) } is too long: a plan lasts from 15 minutes to 24 hours.

## Usual hours and time away

# Such as "weekdays 18:00–23:00". The bot must be able to read it back.
phrase-hours-on-days = { $weekdays } { $spans }
phrase-hours-need-end = Hours that start at { $time } need an end too.
phrase-hours-in-other-zone = Usual hours follow your own clock, so give them without another time zone.
# $cause is a sentence that says what could not be read.
phrase-away-needs-end = { QUOTE($text) } needs a last day too.
phrase-away-needs-start = { QUOTE($text) } needs a first day too, as in `4 on 4 off from 8 March`.
phrase-away-needs-days = { QUOTE($text) } does not say on which days.
phrase-away-monthly = Time away can repeat by days or weeks, but not by months, so list the dates instead.
phrase-away-too-long = { QUOTE($text) } is longer than a year.
# Numbers of days: away, and then back.
phrase-away-turn = { $on } on { $off } off
phrase-away-weekly =
    { $weeks ->
        [1] { $weekdays } every week
       *[other] { $weekdays } every { $weeks } weeks
    }
# $pattern is one of the two above, perhaps with hours.
phrase-away-pattern = { $pattern }, from { $from } until { $to }

## Time zones

# The bot reads this back from a pasted suggestion, so $zone comes before $time, with words between them.
phrase-zone-now = { $zone }, where it is { $time } now
phrase-zone-unknown = I do not know where { QUOTE($text) } is. Name a large city near you, or type the time on your clock now.
phrase-zone-no-such-time = It is not { $time } anywhere just now.
phrase-zone-no-such-offset = No place keeps its clocks at { QUOTE($text) }.
phrase-zone-several = { QUOTE($text) } has several time zones.
phrase-zone-namesakes = { QUOTE($text) } could be in more than one time zone.

## Plans that repeat, and plans of whole days

phrase-repeat-unsupported = I cannot repeat a plan like { QUOTE($text) }. A series runs every week, every fortnight or every month.
phrase-repeat-one-time = { QUOTE($text) } gives different days different times, and a series has the same on all of its days. Make a plan for each.
phrase-repeat-no-end = A series runs until you end it, so { QUOTE($text) } can name a first day but no last one.
reading-every =
    { $every ->
        [week] every week
        [fortnight] every fortnight
       *[month] every month
    }
reading-day-of-month = on day { $date }
reading-nth-of-month =
    { $nth ->
        [1] first { $days }
        [2] second { $days }
        [3] third { $days }
        [4] fourth { $days }
       *[other] last { $days }
    }
reading-in-zone = { $reading } ({ $zone })
phrase-try-length = Try `2h`, `90 min`, `all day` or `2 nights`.
phrase-try-days = Try `next weekend` or `next 3 months`.
phrase-try-repeat = Try `every week`, `every thursday 8pm` or `every other friday`.
phrase-try-repeat-days = Try `every month` or `every other weekend`.
phrase-whole-days =
    { $days ->
        [1] all day
       *[other] { $days } days
    }
phrase-weekend = a weekend
phrase-days-too-long = { QUOTE($length) } is too long: a plan covers at most { $days } days.
phrase-days-have-no-hour = A plan of whole days has no time of day, so name only the days.
phrase-days-begun = A plan of whole days can begin tomorrow at the earliest.
phrase-days-no-room = That length ({ $stay }) does not fit in { $period }.
