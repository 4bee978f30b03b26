### Dates and times that the bot writes itself, where Discord draws no timestamps.
### Hours and lengths that the bot shows come back as typed text. So date-every-day, date-weekdays, date-weekends, series-and and
### lengths of time must use words that the language's vocabulary has, and date-clock-span must join a span with an unspaced –.

date-monday = Mon
date-tuesday = Tue
date-wednesday = Wed
date-thursday = Thu
date-friday = Fri
date-saturday = Sat
date-sunday = Sun

date-january = Jan
date-february = Feb
date-march = Mar
date-april = Apr
date-may = May
date-june = Jun
date-july = Jul
date-august = Aug
date-september = Sep
date-october = Oct
date-november = Nov
date-december = Dec

# $weekday and $month are names from above, and $date is the day of the month.
date-day = { $weekday } { $date } { $month }
date-day-with-year = { $weekday } { $date } { $month } { $year }
# Both days are included.
date-run = { $from } to { $to }

# "20:00" or "8 PM", by the reader's locale. Leave it as it is.
date-clock = { CLOCK($minute) }
date-clock-span = { $from }–{ $to }
# $time is a time such as "19:00", a span of two, or words such as "evening".
date-day-and-time = { $day }, { $time }

date-every-day = daily
date-weekdays = weekdays
date-weekends = weekends
# Three or more days of the week in a row, such as "Mon–Thu".
date-weekday-run = { $from }–{ $to }
