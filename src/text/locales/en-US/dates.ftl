### Where American English differs from en/.

date-day = { $weekday } { $month } { $date }
date-day-with-year = { $weekday } { $month } { $date }, { $year }
