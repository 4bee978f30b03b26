phrase-refused = { $cause } { $advice }
phrase-try = Prueba con { ANY($examples) }.
phrase-quoted = { QUOTE($text) }
phrase-try-when = Prueba con `mañana por la noche`, `viernes a las 19:00` o `la semana que viene`.
phrase-try-duration = Prueba con `2h`, `90 min` o `1h30`.
phrase-try-hours = Prueba con `entre semana 18:00-23:00, fines de semana 10:00-01:00` o `todos los días 08:00-23:00`.
phrase-try-away = Prueba con `martes y sábado`, `jueves de 14:00 a 22:00`, `fines de semana alternos` o `{ $from } a { $to }`.
phrase-try-zone = Prueba con `Madrid`, `America/Mexico_City` o `UTC-3`.
phrase-empty = No escribiste nada.
phrase-too-long = { QUOTE($text) } es demasiado largo.
phrase-unreadable = No entendí { QUOTE($text) }.
phrase-partly-unreadable = No entendí { QUOTE($rest) } en { QUOTE($text) }.
phrase-two-languages = { QUOTE($text) } significa cosas distintas según el idioma.
phrase-two-times = ¿Quieres decir { $early } o { $late }?
phrase-not-a-time = { QUOTE($text) } no es una hora del día.
phrase-same-start-and-end = Ese horario empieza y termina a la misma hora.
phrase-times-clash = Esas horas no encajan entre sí.
phrase-time-skipped = El { $day } se adelanta el reloj, así que esa hora ({ $time }) no existe.
phrase-no-room = Un plan de { DURATION($minutes) } no cabe { $time }. Deja más margen o acorta la duración.
phrase-time-without-day = No sé qué día va con cada hora en { QUOTE($text) }.
phrase-two-dates = { QUOTE($text) } podría referirse a dos fechas.
phrase-no-such-month = Esa fecha no existe: no hay mes { $month }.
phrase-no-such-date = Esa fecha no existe: ningún mes tiene día { $date }.
phrase-no-such-date-in-month = Esa fecha no existe: no hay día { $date } en { $month }.
phrase-no-such-date-in-year = Esa fecha no existe: no hay día { $date } en { $month } de { $year }.
phrase-wrong-weekday = Esa fecha es el { $day }; no cae en { $weekday }.
phrase-dates-backwards = Esas fechas terminan antes de empezar.
phrase-days-clash = Esos días no encajan entre sí.
phrase-no-days = Así no queda ningún día.
phrase-no-days-in-period = Ninguno de esos días cae en este periodo: { $period }.
phrase-in-the-past = El { $when } ya pasó.
phrase-day-too-far = Falta más de un año para el { $day }.
phrase-instant-too-far = Para eso falta más de un año.
phrase-too-many-days = Puedo buscar como máximo en { $days } días a la vez.
phrase-no-time-left = Así no queda tiempo para verse ({ $reading }).
phrase-time-passed = Esa hora ya pasó ({ $reading }).
phrase-short-notice = Eso deja menos de dos horas de margen ({ $reading }). Si quieres que sea antes, indica la hora.
phrase-durations-disagree = { QUOTE($text) } no coincide con la duración, { DURATION($minutes) }.
phrase-zone-needs-exact-time = Otra zona horaria solo puede ir con una hora exacta.
phrase-two-zones = { QUOTE($text) } menciona más de una zona horaria.
phrase-zones-disagree = Las horas de { QUOTE($text) } no son el mismo momento. Indica solo una.
phrase-offset-too-far = Ningún lugar está tan lejos de UTC.

reading-shortened = { CLIP($reading, length: 160) }
reading-soonest = lo antes posible ({ $reading })
reading-next-days =
    { $days ->
        [1] las próximas 24 horas
       *[other] los próximos { $days } días
    }
reading-any-of-days = { ANY($days) }
reading-any-day-but = cualquier día menos { $weekdays }
reading-weekdays-in = { $weekdays } en { $period }
reading-weekdays-from = { $weekdays } del { $period }
reading-from-to = { $from } al { $to }
reading-after =
    después de { HOUR($minute) ->
        [1] la
       *[other] las
    } { CLOCK($minute) }
reading-before =
    antes de { HOUR($minute) ->
        [1] la
       *[other] las
    } { CLOCK($minute) }
reading-between =
    entre { HOUR($from) ->
        [1] la
       *[other] las
    } { CLOCK($from) } y { HOUR($to) ->
        [1] la
       *[other] las
    } { CLOCK($to) }
reading-part-of-day =
    { $part ->
        [morning] por la mañana
        [brunch] a la hora del brunch
        [lunchtime] a la hora de comer
        [afternoon] por la tarde
        [early-evening] al caer la tarde
        [evening] por la noche
        [late-evening] entrada la noche
        [night] de noche
        [daytime] de día
        [early-morning] por la mañana temprano
        [late-morning] a media mañana
        [early-afternoon] a primera hora de la tarde
        [mid-afternoon] a media tarde
        [late-afternoon] a última hora de la tarde
       *[any-time] a cualquier hora
    }

phrase-duration = { DURATION($minutes) }
phrase-duration-unreadable = No entendí { QUOTE($text) } como una duración.
phrase-duration-too-short = { QUOTE($length) } es muy poco: un plan dura de 15 minutos a 24 horas.
phrase-duration-too-long = { QUOTE($length) } es demasiado: un plan dura de 15 minutos a 24 horas.
phrase-hours-on-days = { $weekdays } { $spans }
phrase-hours-need-end = Ese horario tiene hora de inicio ({ $time }), pero le falta la de fin.
phrase-hours-in-other-zone = El horario habitual sigue tu propio reloj, así que escríbelo sin otra zona horaria.
phrase-away-needs-end = A { QUOTE($text) } le falta el último día.
phrase-away-needs-start = A { QUOTE($text) } le falta el primer día, como en `4 días de trabajo y 4 libres desde el 8 de marzo`.
phrase-away-needs-days = { QUOTE($text) } no dice qué días.
phrase-away-monthly = Una ausencia puede repetirse por días o semanas, pero no por meses, así que enumera las fechas.
phrase-away-too-long = { QUOTE($text) } dura más de un año.
phrase-away-turn = { $on } sí y { $off } no
phrase-away-weekly =
    { $weeks ->
        [1] { $weekdays } cada semana
       *[other] { $weekdays } cada { $weeks } semanas
    }
phrase-away-pattern = { $pattern }, del { $from } al { $to }
phrase-zone-now = { $zone }, donde el reloj marca { $time }
phrase-zone-unknown = No sé dónde está { QUOTE($text) }. Indica una ciudad grande cercana o escribe la hora que marca tu reloj.
phrase-zone-no-such-time = Ahora mismo el reloj no marca { $time } en ningún lugar.
phrase-zone-no-such-offset = Ningún lugar usa la hora { QUOTE($text) }.
phrase-zone-several = { QUOTE($text) } tiene varias zonas horarias.
phrase-zone-namesakes = { QUOTE($text) } podría estar en más de una zona horaria.

phrase-repeat-unsupported = No puedo repetir un plan como { QUOTE($text) }. Una serie se repite cada semana, cada dos semanas o cada mes.
phrase-repeat-one-time = { QUOTE($text) } da horas distintas según el día, y una serie tiene la misma todos sus días. Haz un plan para cada uno.
phrase-repeat-no-end = Una serie sigue hasta que la termines, así que { QUOTE($text) } puede indicar un primer día, pero no un último.
reading-every =
    { $every ->
        [week] cada semana
        [fortnight] cada dos semanas
       *[month] cada mes
    }
reading-day-of-month = el día { $date }
reading-nth-of-month =
    { $nth ->
        [-1] último { $days }
       *[other] { $nth }.º { $days }
    }
reading-in-zone = { $reading } ({ $zone })
phrase-try-length = Prueba con `2h`, `90 min`, `todo el día` o `2 noches`.
phrase-try-days = Prueba con `el próximo fin de semana` o `próximos 3 meses`.
phrase-try-repeat = Prueba con `cada semana`, `cada jueves a las 20:00` o `cada dos semanas`.
phrase-try-repeat-days = Prueba con `cada mes` o `cada dos semanas`.
phrase-whole-days =
    { $days ->
        [1] todo el día
       *[other] { $days } días
    }
phrase-weekend = un fin de semana
phrase-days-too-long = { QUOTE($length) } es demasiado: un plan abarca { $days } días como máximo.
phrase-days-have-no-hour = Un plan de días completos no tiene hora, así que indica solo los días.
phrase-days-begun = Un plan de días completos puede empezar mañana como muy pronto.
phrase-days-no-room = Esa duración ({ $stay }) no cabe en ese periodo ({ $period }).
