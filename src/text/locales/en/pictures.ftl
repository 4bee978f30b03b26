### The words in pictures, and the alt text that stands in for them. A legend's labels share one line.

picture-clocks-change =
    { $direction ->
        [forward] The clocks go forward on { $day }.
       *[back] The clocks go back on { $day }.
    }
# Such as "Sat 6 Mar 10:00–12:00 and 14:00–23:00". Any $times below is a series of these.
picture-alt-day = { $day } { $spans }
# Ends alt text that had to be cut.
picture-alt-more = And more.

## A group's free time. $proposed is such as "Fri 5 Mar, 19:00–21:00".

picture-group-title =
    { $certainty ->
        [guess] When everyone may be free
       *[known] When everyone is free
    }
picture-group-sample-title =
    { $certainty ->
        [guess] Some times that may suit
       *[known] Some times that suit
    }
picture-group-subtitle = ★ { $proposed } · { $zone }
picture-group-free =
    { $certainty ->
        [guess] Probably free
       *[known] Everyone is free
    }
picture-group-proposed = Proposed
picture-group-not-shown = Not shown
picture-group-no-fit = Does not fit
picture-group-alt-proposed = Proposed: { $proposed }, { $zone } time.
picture-group-alt-free =
    { $certainty ->
        [guess] Probably free: { $times }.
       *[known] Everyone is free: { $times }.
    }

## A member's own week

picture-week-title = Your week
picture-week-stale-title = Your week (calendar not up to date)
picture-week-subtitle = { $days } · { $zone }
picture-week-free = Free
picture-week-away = Away
picture-week-busy = Busy
picture-week-plans = Plans
picture-week-outside-hours = Outside usual hours
picture-week-alt = Your next 7 days, in { $zone } time.
picture-week-alt-stale = Your calendar is not up to date.
# $label is one of the legend's labels above.
picture-week-alt-layer = { $label }: { $times }.
picture-week-alt-never-free = Free: never.
