date-monday = Mo
date-tuesday = Di
date-wednesday = Mi
date-thursday = Do
date-friday = Fr
date-saturday = Sa
date-sunday = So

date-january = Jan
date-february = Feb
date-march = März
date-april = Apr
date-may = Mai
date-june = Juni
date-july = Juli
date-august = Aug
date-september = Sep
date-october = Okt
date-november = Nov
date-december = Dez

date-day = { $weekday } { $date }. { $month }
date-day-with-year = { $weekday } { $date }. { $month } { $year }
date-run = { $from } bis { $to }

date-clock = { CLOCK($minute) }
date-clock-span = { $from }–{ $to }
date-day-and-time = { $day }, { $time }

date-every-day = täglich
date-weekdays = werktags
date-weekends = an Wochenenden
date-weekday-run = { $from }–{ $to }
