picture-clocks-change =
    { $direction ->
        [forward] Le { $day }, on avance l’heure.
       *[back] Le { $day }, on recule l’heure.
    }
picture-alt-day = { $day } { $spans }
picture-alt-more = Et plus encore.

picture-group-title =
    { $certainty ->
        [guess] Quand tous sont peut-être libres
       *[known] Quand tout le monde est libre
    }
picture-group-sample-title =
    { $certainty ->
        [guess] Quelques créneaux probables
       *[known] Quelques créneaux en commun
    }
picture-group-subtitle = ★ { $proposed } · { $zone }
picture-group-free =
    { $certainty ->
        [guess] Sans doute libres
       *[known] Tous libres
    }
picture-group-proposed = Proposé
picture-group-not-shown = Masqué
picture-group-no-fit = Ne va pas
picture-group-alt-proposed = Proposé : { $proposed }, fuseau { $zone }.
picture-group-alt-free =
    { $certainty ->
        [guess] Sans doute libres : { $times }.
       *[known] Tout le monde est libre : { $times }.
    }

picture-week-title = Ta semaine
picture-week-stale-title = Ta semaine (agenda pas à jour)
picture-week-subtitle = { $days } · { $zone }
picture-week-free = Libre
picture-week-away = Absence
picture-week-busy = Indispo
picture-week-plans = Sorties
picture-week-outside-hours = Hors horaires
picture-week-alt = Tes 7 prochains jours, fuseau { $zone }.
picture-week-alt-stale = Ton agenda n’est pas à jour.
picture-week-alt-layer = { $label } : { $times }.
picture-week-alt-never-free = Libre : jamais.
