date-monday = lun.
date-tuesday = mar.
date-wednesday = mer.
date-thursday = jeu.
date-friday = ven.
date-saturday = sam.
date-sunday = dim.

date-january = janv.
date-february = févr.
date-march = mars
date-april = avr.
date-may = mai
date-june = juin
date-july = juil.
date-august = août
date-september = sept.
date-october = oct.
date-november = nov.
date-december = déc.

date-day =
    { $weekday } { $date ->
        [1] 1er
       *[other] { $date }
    } { $month }
date-day-with-year =
    { $weekday } { $date ->
        [1] 1er
       *[other] { $date }
    } { $month } { $year }
date-run = du { $from } au { $to }

date-clock = { CLOCK($minute) }
date-clock-span = { $from }–{ $to }
date-day-and-time = { $day }, { $time }

date-every-day = tous les jours
date-weekdays = en semaine
date-weekends = les week-ends
date-weekday-run = { $from }–{ $to }
