picture-clocks-change =
    { $direction ->
        [forward] El reloj se adelanta el { $day }.
       *[back] El reloj se atrasa el { $day }.
    }
picture-alt-day = { $day } { $spans }
picture-alt-more = Y más.
picture-group-title =
    { $certainty ->
        [guess] Cuándo podrían todos
       *[known] Cuándo pueden todos
    }
picture-group-sample-title =
    { $certainty ->
        [guess] Algunas horas que podrían servir
       *[known] Algunas horas libres en común
    }
picture-group-subtitle = ★ { $proposed } · { $zone }
picture-group-free =
    { $certainty ->
        [guess] Quizá libres
       *[known] Todos libres
    }
picture-group-proposed = Propuesta
picture-group-not-shown = Sin mostrar
picture-group-no-fit = No encaja
picture-group-alt-proposed = Propuesta: { $proposed }, hora de { $zone }.
picture-group-alt-free =
    { $certainty ->
        [guess] Quizá libres: { $times }.
       *[known] Todos libres: { $times }.
    }
picture-week-title = Tu semana
picture-week-stale-title = Tu semana (calendario sin actualizar)
picture-week-subtitle = { $days } · { $zone }
picture-week-free = Libre
picture-week-away = Ausente
picture-week-busy = Ocupado
picture-week-plans = Planes
picture-week-outside-hours = Fuera de horario
picture-week-alt = Tus próximos 7 días, en hora de { $zone }.
picture-week-alt-stale = Tu calendario no está al día.
picture-week-alt-layer = { $label }: { $times }.
picture-week-alt-never-free = Libre: nunca.
