phrase-refused = { $cause } { $advice }
phrase-try = Tente { ANY($examples) }.
phrase-quoted = { QUOTE($text) }
phrase-try-when = Tente `amanhã à noite`, `sexta às 19h` ou `semana que vem`.
phrase-try-duration = Tente `2h`, `90 min` ou `1h30`.
phrase-try-hours = Tente `dias úteis 18h-23h, fins de semana 10h-1h` ou `todos os dias 8h-23h`.
phrase-try-away = Tente `terça e sábado`, `quinta das 14h às 22h`, `fins de semana alternados` ou `{ $from } a { $to }`.
phrase-try-zone = Tente `São Paulo`, `America/Manaus` ou `UTC-3`.
phrase-empty = Nada foi digitado.
phrase-too-long = { QUOTE($text) } é longo demais.
phrase-unreadable = Não entendi { QUOTE($text) }.
phrase-partly-unreadable = Não entendi { QUOTE($rest) } em { QUOTE($text) }.
phrase-two-languages = { QUOTE($text) } tem sentidos diferentes conforme o idioma.
phrase-two-times = Pode ser { $early } ou { $late }.
phrase-not-a-time = { QUOTE($text) } não é uma hora do dia.
phrase-same-start-and-end = Esse horário começa e termina na mesma hora.
phrase-times-clash = Esses horários não combinam entre si.
phrase-time-skipped = Não existe { $time } em { $day }, porque o relógio é adiantado nessa hora.
phrase-no-room = Um plano de { DURATION($minutes) } não cabe { $time }. Dê mais tempo ou diminua a duração.
phrase-time-without-day = Não sei qual dia vai com cada horário em { QUOTE($text) }.
phrase-two-dates = { QUOTE($text) } pode se referir a duas datas.
phrase-no-such-month = Essa data não existe: não há mês { $month }.
phrase-no-such-date = Essa data não existe: nenhum mês tem dia { $date }.
phrase-no-such-date-in-month = Essa data não existe: não há dia { $date } em { $month }.
phrase-no-such-date-in-year = Essa data não existe: não há dia { $date } em { $month } de { $year }.
phrase-wrong-weekday = Essa data é { $day }, e não { $weekday }.
phrase-dates-backwards = Essas datas terminam antes de começar.
phrase-days-clash = Esses dias não combinam entre si.
phrase-no-days = Assim não sobra nenhum dia.
phrase-no-days-in-period = Nenhum desses dias cai neste período: { $period }.
phrase-in-the-past = { $when } já passou.
phrase-day-too-far = Falta mais de um ano para { $day }.
phrase-instant-too-far = Falta mais de um ano para isso.
phrase-too-many-days = Posso buscar em no máximo { $days } dias por vez.
phrase-no-time-left = Assim não sobra tempo para o encontro ({ $reading }).
phrase-time-passed = Esse horário já passou ({ $reading }).
phrase-short-notice = Isso dá menos de duas horas de antecedência ({ $reading }). Para marcar antes, indique a hora.
phrase-durations-disagree = { QUOTE($text) } não bate com a duração, { DURATION($minutes) }.
phrase-zone-needs-exact-time = Outro fuso horário só vale com uma hora exata.
phrase-two-zones = { QUOTE($text) } cita mais de um fuso horário.
phrase-zones-disagree = Os horários em { QUOTE($text) } não são o mesmo momento. Informe só um deles.
phrase-offset-too-far = Nenhum lugar fica tão longe do UTC.

reading-shortened = { CLIP($reading, length: 160) }
reading-soonest = o quanto antes ({ $reading })
reading-next-days =
    { $days ->
        [1] próximas 24 horas
       *[other] próximos { $days } dias
    }
reading-any-of-days = { ANY($days) }
reading-any-day-but = qualquer dia menos { $weekdays }
reading-weekdays-in = { $weekdays } ({ $period })
reading-weekdays-from = { $weekdays } de { $period }
reading-from-to = { $from } até { $to }
reading-after =
    depois { HOUR($minute) ->
        [1] da
       *[other] das
    } { CLOCK($minute) }
reading-before =
    antes { HOUR($minute) ->
        [1] da
       *[other] das
    } { CLOCK($minute) }
reading-between = entre { CLOCK($from) } e { CLOCK($to) }
reading-part-of-day =
    { $part ->
        [morning] de manhã
        [brunch] na hora do brunch
        [lunchtime] na hora do almoço
        [afternoon] à tarde
        [early-evening] no fim da tarde
        [evening] à noite
        [late-evening] tarde da noite
        [night] de noite
        [daytime] durante o dia
        [early-morning] de manhã cedo
        [late-morning] fim da manhã
        [early-afternoon] começo da tarde
        [mid-afternoon] meio da tarde
        [late-afternoon] fim da tarde
       *[any-time] qualquer horário
    }

phrase-duration = { DURATION($minutes) }
phrase-duration-unreadable = Não entendi { QUOTE($text) } como uma duração.
phrase-duration-too-short = { QUOTE($length) } é muito pouco: um plano dura de 15 minutos a 24 horas.
phrase-duration-too-long = { QUOTE($length) } é tempo demais: um plano dura de 15 minutos a 24 horas.
phrase-hours-on-days = { $weekdays } { $spans }
phrase-hours-need-end = Esse horário tem início ({ $time }), mas falta o fim.
phrase-hours-in-other-zone = Os horários habituais seguem o seu relógio, então informe sem outro fuso.
phrase-away-needs-end = { QUOTE($text) } também precisa de um último dia.
phrase-away-needs-start = { QUOTE($text) } também precisa de um primeiro dia, como em `4 dias de trabalho e 4 de folga a partir de 8 de março`.
phrase-away-needs-days = { QUOTE($text) } não diz em quais dias.
phrase-away-monthly = Uma ausência pode se repetir por dias ou semanas, mas não por meses, então liste as datas.
phrase-away-too-long = { QUOTE($text) } dura mais de um ano.
phrase-away-turn = { $on } sim e { $off } não
phrase-away-weekly =
    { $weeks ->
        [1] { $weekdays } toda semana
       *[other] { $weekdays } a cada { $weeks } semanas
    }
phrase-away-pattern = { $pattern }, de { $from } até { $to }
phrase-zone-now = { $zone }, onde agora são { $time }
phrase-zone-unknown = Não sei onde fica { QUOTE($text) }. Indique uma cidade grande perto de você ou digite a hora do seu relógio.
phrase-zone-no-such-time = Agora não são { $time } em lugar nenhum.
phrase-zone-no-such-offset = Nenhum lugar usa o fuso { QUOTE($text) }.
phrase-zone-several = { QUOTE($text) } tem vários fusos horários.
phrase-zone-namesakes = { QUOTE($text) } pode estar em mais de um fuso horário.

phrase-repeat-unsupported = Não consigo repetir um plano como { QUOTE($text) }. Uma série se repete toda semana, a cada duas semanas ou todo mês.
phrase-repeat-one-time = { QUOTE($text) } dá horários diferentes conforme o dia, e uma série tem o mesmo em todos. Faça um plano para cada um.
phrase-repeat-no-end = Uma série continua até você encerrar, então { QUOTE($text) } pode ter um primeiro dia, mas não um último.
reading-every =
    { $every ->
        [week] toda semana
        [fortnight] a cada duas semanas
       *[month] todo mês
    }
reading-day-of-month = no dia { $date }
reading-nth-of-month =
    { $nth ->
        [-1] { $days } (última ocorrência)
       *[other] { $days } ({ $nth }ª ocorrência)
    }
reading-in-zone = { $reading } ({ $zone })
phrase-try-length = Tente `2h`, `90 min`, `o dia todo` ou `2 noites`.
phrase-try-days = Tente `próximo fim de semana` ou `próximos 3 meses`.
phrase-try-repeat = Tente `toda semana`, `toda quinta às 20h` ou `a cada duas semanas`.
phrase-try-repeat-days = Tente `todo mês` ou `a cada duas semanas`.
phrase-whole-days =
    { $days ->
        [1] o dia todo
       *[other] { $days } dias
    }
phrase-weekend = um fim de semana
phrase-days-too-long = { QUOTE($length) } é tempo demais: um plano cobre no máximo { $days } dias.
phrase-days-have-no-hour = Um plano de dias inteiros não tem horário, então informe só os dias.
phrase-days-begun = Um plano de dias inteiros só pode começar a partir de amanhã.
phrase-days-no-room = Essa duração ({ $stay }) não cabe nesse período ({ $period }).
