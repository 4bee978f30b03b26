phrase-refused = { $cause } { $advice }
phrase-try = Essaie { ANY($examples) }.
phrase-quoted = { QUOTE($text) }
phrase-try-when = Essaie `demain soir`, `vendredi 19h` ou `la semaine prochaine`.
phrase-try-duration = Essaie `2h`, `90 min` ou `1h30`.
phrase-try-hours = Essaie `en semaine 18h-23h, le week-end 10h-1h` ou `tous les jours 8h-23h`.
phrase-try-away = Essaie `mardi et samedi`, `jeudi 14h-22h`, `un week-end sur deux` ou `du { $from } au { $to }`.
phrase-try-zone = Essaie `Paris`, `America/New_York` ou `UTC+5:30`.

phrase-empty = Tu n’as rien écrit.
phrase-too-long = { QUOTE($text) }, c’est trop long.
phrase-unreadable = Je n’ai pas compris { QUOTE($text) }.
phrase-partly-unreadable = Je n’ai pas compris { QUOTE($rest) } dans { QUOTE($text) }.
phrase-two-languages = { QUOTE($text) } n’a pas le même sens selon la langue.

phrase-two-times = Ça peut être { $early } ou { $late }.
phrase-not-a-time = { QUOTE($text) } n’est pas une heure valide.
phrase-same-start-and-end = Ces horaires commencent et finissent à la même heure.
phrase-times-clash = Ces heures ne vont pas ensemble.
phrase-time-skipped = Le { $day }, { $time } n’existe pas, à cause du passage à l’heure d’été.
phrase-no-room = Impossible de caser { DURATION($minutes) } { $time }. Prévois plus large, ou indique une durée plus courte.
phrase-time-without-day = Je ne sais pas quel jour va avec quelle heure dans { QUOTE($text) }.

phrase-two-dates = { QUOTE($text) } peut désigner deux dates.
phrase-no-such-month = Cette date n’existe pas : il n’y a pas de mois { $month }.
phrase-no-such-date = Cette date n’existe pas : aucun mois n’a de jour { $date }.
phrase-no-such-date-in-month = Il n’y a pas de { $date } { $month } dans le calendrier.
phrase-no-such-date-in-year = Il n’y a pas de { $date } { $month } { $year } dans le calendrier.
phrase-wrong-weekday = Cette date n’est pas un { $weekday } ({ $day }).
phrase-dates-backwards = Cette période finit avant de commencer.
phrase-days-clash = Ces jours ne vont pas ensemble.
phrase-no-days = Il ne reste aucun jour.
phrase-no-days-in-period = Aucun de ces jours ne tombe dans la période ({ $period }).
phrase-in-the-past = C’est déjà passé ({ $when }).
phrase-day-too-far = Le { $day }, c’est dans plus d’un an.
phrase-instant-too-far = C’est dans plus d’un an.
phrase-too-many-days = Je peux chercher sur { $days } jours au plus à la fois.

phrase-no-time-left = Ça ne laisse pas le temps de se voir ({ $reading }).
phrase-time-passed = Ce moment est déjà passé ({ $reading }).
phrase-short-notice = Ça laisse moins de deux heures pour prévenir ({ $reading }). Pour vous voir plus tôt, indique l’heure.
phrase-durations-disagree = { QUOTE($text) } ne correspond pas à la durée ({ DURATION($minutes) }).
phrase-zone-needs-exact-time = Un autre fuseau horaire n’est possible qu’avec une seule heure précise.
phrase-two-zones = { QUOTE($text) } contient plusieurs fuseaux horaires.
phrase-zones-disagree = Les heures de { QUOTE($text) } ne sont pas le même moment. N’en donne qu’une.
phrase-offset-too-far = Aucun lieu n’a un tel décalage avec UTC.

reading-shortened = { CLIP($reading, length: 160) }
reading-soonest = dès que possible ({ $reading })
reading-next-days =
    { $days ->
        [1] les prochaines 24 heures
       *[other] les { $days } prochains jours
    }
reading-any-of-days = { ANY($days) }
reading-any-day-but = tous les jours sauf { $weekdays }
reading-weekdays-in = { $weekdays } dans { $period }
reading-weekdays-from = { $weekdays }, { $period }
reading-from-to = du { $from } au { $to }
reading-after = après { CLOCK($minute) }
reading-before = avant { CLOCK($minute) }
reading-between = entre { CLOCK($from) } et { CLOCK($to) }
reading-part-of-day =
    { $part ->
        [morning] le matin
        [brunch] à l’heure du brunch
        [lunchtime] le midi
        [afternoon] l’après-midi
        [early-evening] en début de soirée
        [evening] le soir
        [late-evening] en fin de soirée
        [night] la nuit
        [daytime] en journée
        [early-morning] tôt le matin
        [late-morning] fin de matinée
        [early-afternoon] début d’après-midi
        [mid-afternoon] milieu d’après-midi
        [late-afternoon] fin d’après-midi
       *[any-time] à toute heure
    }

phrase-duration = { DURATION($minutes) }
phrase-duration-unreadable = Je ne reconnais pas de durée dans { QUOTE($text) }.
phrase-duration-too-short = { QUOTE($length) }, c’est trop court : une sortie dure de 15 minutes à 24 heures.
phrase-duration-too-long = { QUOTE($length) }, c’est trop long : une sortie dure de 15 minutes à 24 heures.

phrase-hours-on-days = { $weekdays } { $spans }
phrase-hours-need-end = Il manque l’heure de fin pour la plage qui commence à { $time }.
phrase-hours-in-other-zone = Les horaires habituels suivent ton heure locale : donne-les sans autre fuseau horaire.
phrase-away-needs-end = Il manque le dernier jour dans { QUOTE($text) }.
phrase-away-needs-start = Il manque le premier jour dans { QUOTE($text) }, comme dans `4 jours de travail, 4 de repos à partir du 8 mars`.
phrase-away-needs-days = { QUOTE($text) } ne dit pas quels jours.
phrase-away-monthly = Une absence peut se répéter par jours ou par semaines, mais pas par mois. Donne plutôt la liste des dates.
phrase-away-too-long = { QUOTE($text) }, ça fait plus d’un an.
phrase-away-turn = { $on } j d’absence puis { $off } j de libre
phrase-away-weekly =
    { $weeks ->
        [1] { $weekdays } chaque semaine
       *[other] { $weekdays } toutes les { $weeks } semaines
    }
phrase-away-pattern = { $pattern }, du { $from } au { $to }

phrase-zone-now = { $zone }, où il est { $time }
phrase-zone-unknown = Je ne sais pas où se trouve { QUOTE($text) }. Indique une grande ville près de chez toi, ou l’heure qu’il est chez toi.
phrase-zone-no-such-time = Il n’est { $time } nulle part en ce moment.
phrase-zone-no-such-offset = Aucun lieu n’est à l’heure { QUOTE($text) }.
phrase-zone-several = Il y a plusieurs fuseaux horaires pour { QUOTE($text) }.
phrase-zone-namesakes = { QUOTE($text) } peut se trouver dans plusieurs fuseaux horaires.

phrase-repeat-unsupported = Je ne peux pas répéter une sortie comme { QUOTE($text) }. Une série revient chaque semaine, toutes les deux semaines ou chaque mois.
phrase-repeat-one-time = { QUOTE($text) } donne des heures différentes selon le jour, or une série garde la même. Crée une sortie pour chacun.
phrase-repeat-no-end = Une série continue jusqu’à ce que tu l’arrêtes : { QUOTE($text) } peut donner un premier jour, mais pas de dernier.
reading-every =
    { $every ->
        [week] chaque semaine
        [fortnight] toutes les deux semaines
       *[month] chaque mois
    }
reading-day-of-month = le { $date }
reading-nth-of-month =
    { $nth ->
        [-1] dernier { $days }
        [1] 1er { $days }
       *[other] { $nth }e { $days }
    }
reading-in-zone = { $reading } ({ $zone })
phrase-try-length = Essaie `2h`, `90 min`, `toute la journée` ou `2 nuits`.
phrase-try-days = Essaie `le week-end prochain` ou `les 3 prochains mois`.
phrase-try-repeat = Essaie `chaque semaine`, `chaque jeudi 20h` ou `un vendredi sur deux`.
phrase-try-repeat-days = Essaie `chaque mois` ou `un week-end sur deux`.
phrase-whole-days =
    { $days ->
        [1] toute la journée
       *[other] { $days } jours
    }
phrase-weekend = un week-end
phrase-days-too-long = { QUOTE($length) }, c’est trop long : une sortie couvre au plus { $days } jours.
phrase-days-have-no-hour = Une sortie en journées entières n’a pas d’heure : indique seulement les jours.
phrase-days-begun = Une sortie en journées entières peut commencer demain au plus tôt.
phrase-days-no-room = Cette durée ({ $stay }) ne tient pas dans cette période ({ $period }).
