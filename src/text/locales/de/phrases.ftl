phrase-refused = { $cause } { $advice }
phrase-try = Versuch es mit { ANY($examples) }.
phrase-quoted = { QUOTE($text) }
phrase-try-when = Versuch es mit `morgen Abend`, `Freitag 19 Uhr` oder `nächste Woche`.
phrase-try-duration = Versuch es mit `2 Stunden`, `90 Minuten` oder `1,5 Std.`.
phrase-try-hours = Versuch es mit `werktags 18-23 Uhr, am Wochenende 10-23 Uhr` oder `täglich 08:00-23:00`.
phrase-try-away = Versuch es mit `Di, Mi, Sa`, `Do 14-22 Uhr`, `jedes zweite Wochenende` oder `{ $from } bis { $to }`.
phrase-try-zone = Versuch es mit `Berlin`, `America/New_York` oder `UTC+5:30`.

phrase-empty = Du hast nichts eingegeben.
phrase-too-long = { QUOTE($text) } ist zu lang.
phrase-unreadable = { QUOTE($text) } habe ich nicht verstanden.
phrase-partly-unreadable = { QUOTE($rest) } in { QUOTE($text) } habe ich nicht verstanden.
phrase-two-languages = { QUOTE($text) } bedeutet je nach Sprache etwas anderes.

phrase-two-times = Das könnte { $early } oder { $late } sein.
phrase-not-a-time = { QUOTE($text) } ist keine Uhrzeit.
phrase-same-start-and-end = Diese Zeiten beginnen und enden zur selben Uhrzeit.
phrase-times-clash = Diese Uhrzeiten passen nicht zusammen.
phrase-time-skipped = Am { $day } gibt es { $time } nicht, weil da die Uhren vorgestellt werden.
phrase-no-room = Für { DURATION($minutes) } reicht die Zeit { $time } nicht. Lass mehr Zeit oder gib eine kürzere Dauer an.
phrase-time-without-day = Ich erkenne in { QUOTE($text) } nicht, welcher Tag zu welcher Uhrzeit gehört.

phrase-two-dates = Mit { QUOTE($text) } könnten zwei verschiedene Tage gemeint sein.
phrase-no-such-month = Das Datum gibt es nicht: Es gibt keinen Monat { $month }.
phrase-no-such-date = Das Datum gibt es nicht: Kein Monat hat einen { $date }. Tag.
phrase-no-such-date-in-month = Einen { $date }. { $month } gibt es nicht.
phrase-no-such-date-in-year = Einen { $date }. { $month } { $year } gibt es nicht.
phrase-wrong-weekday = Das Datum ist { $day }, kein { $weekday }.
phrase-dates-backwards = Der Zeitraum endet, bevor er beginnt.
phrase-days-clash = Diese Tage passen nicht zusammen.
phrase-no-days = Da bleibt kein Tag übrig.
phrase-no-days-in-period = Keiner dieser Tage fällt in den Zeitraum ({ $period }).
phrase-in-the-past = { $when } liegt in der Vergangenheit.
phrase-day-too-far = { $day } liegt mehr als ein Jahr in der Zukunft.
phrase-instant-too-far = Das liegt mehr als ein Jahr in der Zukunft.
phrase-too-many-days = Ich kann höchstens { $days } Tage auf einmal durchsuchen.

phrase-no-time-left = Da bleibt keine Zeit für ein Treffen ({ $reading }).
phrase-time-passed = Der Zeitpunkt ist schon vorbei ({ $reading }).
phrase-short-notice = Das sind weniger als zwei Stunden Vorlauf ({ $reading }). Soll es früher losgehen, nenn die Uhrzeit.
phrase-durations-disagree = { QUOTE($text) } passt nicht zur Dauer ({ DURATION($minutes) }).
phrase-zone-needs-exact-time = Eine andere Zeitzone geht nur mit einer einzelnen genauen Uhrzeit.
phrase-two-zones = { QUOTE($text) } nennt mehr als eine Zeitzone.
phrase-zones-disagree = Die Uhrzeiten in { QUOTE($text) } sind nicht derselbe Zeitpunkt. Nenn nur eine davon.
phrase-offset-too-far = Kein Ort weicht so weit von UTC ab.

reading-shortened = { CLIP($reading, length: 160) }
reading-soonest = so bald wie möglich ({ $reading })
reading-next-days =
    { $days ->
        [1] die nächsten 24 Stunden
       *[other] die nächsten { $days } Tage
    }
reading-any-of-days = { ANY($days) }
reading-any-day-but = jeden Tag außer { $weekdays }
reading-weekdays-in = { $period }, nur { $weekdays }
reading-weekdays-from = { $weekdays } von { $period }
reading-from-to = { $from } bis { $to }
reading-after = nach { CLOCK($minute) }
reading-before = vor { CLOCK($minute) }
reading-between = zwischen { CLOCK($from) } und { CLOCK($to) }
reading-part-of-day =
    { $part ->
        [morning] vormittags
        [brunch] zum Brunch
        [lunchtime] mittags
        [afternoon] nachmittags
        [early-evening] am frühen Abend
        [evening] abends
        [late-evening] am späten Abend
        [night] nachts
        [daytime] tagsüber
        [early-morning] früher Morgen
        [late-morning] später Vormittag
        [early-afternoon] früher Nachmittag
        [mid-afternoon] mitten am Nachmittag
        [late-afternoon] später Nachmittag
       *[any-time] jederzeit
    }

phrase-duration = { DURATION($minutes) }
phrase-duration-unreadable = { QUOTE($text) } habe ich nicht als Dauer verstanden.
phrase-duration-too-short = { QUOTE($length) } ist zu kurz: Ein Treffen dauert 15 Minuten bis 24 Stunden.
phrase-duration-too-long = { QUOTE($length) } ist zu lang: Ein Treffen dauert 15 Minuten bis 24 Stunden.

phrase-hours-on-days = { $weekdays } { $spans }
phrase-hours-need-end = Zeiten, die um { $time } beginnen, brauchen auch ein Ende.
phrase-hours-in-other-zone = Übliche Zeiten richten sich nach deiner eigenen Uhr, gib sie also ohne andere Zeitzone an.
phrase-away-needs-end = { QUOTE($text) } braucht auch einen letzten Tag.
phrase-away-needs-start = { QUOTE($text) } braucht auch einen ersten Tag, etwa `4 Tage Arbeit, 4 Tage frei ab 8. März`.
phrase-away-needs-days = { QUOTE($text) } sagt nicht, an welchen Tagen.
phrase-away-monthly = Abwesenheiten können sich nach Tagen oder Wochen wiederholen, aber nicht nach Monaten. Zähl die Daten stattdessen auf.
phrase-away-too-long = { QUOTE($text) } ist länger als ein Jahr.
phrase-away-turn = { $on } weg, { $off } frei
phrase-away-weekly =
    { $weeks ->
        [1] { $weekdays } jede Woche
       *[other] { $weekdays } alle { $weeks } Wochen
    }
phrase-away-pattern = { $pattern }, von { $from } bis { $to }

phrase-zone-now = { $zone }, dort ist es jetzt { $time }
phrase-zone-unknown = Ich weiß nicht, wo { QUOTE($text) } liegt. Nenn eine Großstadt in deiner Nähe oder gib deine aktuelle Uhrzeit ein.
phrase-zone-no-such-time = Es ist gerade nirgends { $time }.
phrase-zone-no-such-offset = Nirgends gehen die Uhren nach { QUOTE($text) }.
phrase-zone-several = { QUOTE($text) } hat mehrere Zeitzonen.
phrase-zone-namesakes = { QUOTE($text) } könnte in mehr als einer Zeitzone liegen.

phrase-repeat-unsupported = Eine Wiederholung wie { QUOTE($text) } geht nicht. Eine Serie läuft jede Woche, alle zwei Wochen oder jeden Monat.
phrase-repeat-one-time = { QUOTE($text) } nennt je nach Tag andere Zeiten, eine Serie hat aber an allen Tagen dieselben. Plane sie einzeln.
phrase-repeat-no-end = Eine Serie läuft, bis du sie beendest. { QUOTE($text) } darf also einen ersten Tag nennen, aber keinen letzten.
reading-every =
    { $every ->
        [week] jede Woche
        [fortnight] alle zwei Wochen
       *[month] jeden Monat
    }
reading-day-of-month = am { $date }.
reading-nth-of-month =
    { $nth ->
        [-1] letzter { $days }
       *[other] { $nth }. { $days }
    }
reading-in-zone = { $reading } ({ $zone })
phrase-try-length = Versuch es mit `2h`, `90 min`, `ganztägig` oder `2 Nächte`.
phrase-try-days = Versuch es mit `nächstes Wochenende` oder `nächste 3 Monate`.
phrase-try-repeat = Versuch es mit `jede Woche`, `jeden Donnerstag 20 Uhr` oder `jeden zweiten Freitag`.
phrase-try-repeat-days = Versuch es mit `jeden Monat` oder `jedes zweite Wochenende`.
phrase-whole-days =
    { $days ->
        [1] ganztägig
       *[other] { $days } Tage
    }
phrase-weekend = ein Wochenende
phrase-days-too-long = { QUOTE($length) } ist zu lang: Ein Treffen umfasst höchstens { $days } Tage.
phrase-days-have-no-hour = Ein Treffen über ganze Tage hat keine Uhrzeit. Nenn nur die Tage.
phrase-days-begun = Ein Treffen über ganze Tage kann frühestens morgen beginnen.
phrase-days-no-room = Diese Dauer ({ $stay }) passt nicht in den Zeitraum { $period }.
