picture-clocks-change =
    { $direction ->
        [forward] O relógio adianta em { $day }.
       *[back] O relógio atrasa em { $day }.
    }
picture-alt-day = { $day } { $spans }
picture-alt-more = E mais.
picture-group-title =
    { $certainty ->
        [guess] Quando todos talvez possam
       *[known] Quando todos podem
    }
picture-group-sample-title =
    { $certainty ->
        [guess] Alguns horários que talvez sirvam
       *[known] Alguns horários livres em comum
    }
picture-group-subtitle = ★ { $proposed } · { $zone }
picture-group-free =
    { $certainty ->
        [guess] Talvez livres
       *[known] Todos livres
    }
picture-group-proposed = Proposta
picture-group-not-shown = Não exibido
picture-group-no-fit = Não serve
picture-group-alt-proposed = Proposta: { $proposed }, horário de { $zone }.
picture-group-alt-free =
    { $certainty ->
        [guess] Talvez livres: { $times }.
       *[known] Todos livres: { $times }.
    }
picture-week-title = Sua semana
picture-week-stale-title = Sua semana (agenda desatualizada)
picture-week-subtitle = { $days } · { $zone }
picture-week-free = Livre
picture-week-away = Ausente
picture-week-busy = Ocupado
picture-week-plans = Planos
picture-week-outside-hours = Fora do horário
picture-week-alt = Seus próximos 7 dias, no horário de { $zone }.
picture-week-alt-stale = Sua agenda está desatualizada.
picture-week-alt-layer = { $label }: { $times }.
picture-week-alt-never-free = Livre: nunca.
