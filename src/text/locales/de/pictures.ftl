picture-clocks-change =
    { $direction ->
        [forward] Am { $day } beginnt die Sommerzeit.
       *[back] Am { $day } endet die Sommerzeit.
    }
picture-alt-day = { $day } { $spans }
picture-alt-more = Und mehr.

picture-group-title =
    { $certainty ->
        [guess] Wann vermutlich alle Zeit haben
       *[known] Wann alle Zeit haben
    }
picture-group-sample-title =
    { $certainty ->
        [guess] Einige Zeiten, die passen könnten
       *[known] Einige Zeiten, die passen
    }
picture-group-subtitle = ★ { $proposed } · { $zone }
picture-group-free =
    { $certainty ->
        [guess] Vermutlich frei
       *[known] Alle haben Zeit
    }
picture-group-proposed = Vorschlag
picture-group-not-shown = Verborgen
picture-group-no-fit = Passt nicht
picture-group-alt-proposed = Vorschlag: { $proposed }, Ortszeit { $zone }.
picture-group-alt-free =
    { $certainty ->
        [guess] Vermutlich frei: { $times }.
       *[known] Alle haben Zeit: { $times }.
    }

picture-week-title = Deine Woche
picture-week-stale-title = Deine Woche (Kalender veraltet)
picture-week-subtitle = { $days } · { $zone }
picture-week-free = Frei
picture-week-away = Abwesend
picture-week-busy = Belegt
picture-week-plans = Treffen
picture-week-outside-hours = Unübliche Zeit
picture-week-alt = Deine nächsten 7 Tage, Ortszeit { $zone }.
picture-week-alt-stale = Dein Kalender ist nicht aktuell.
picture-week-alt-layer = { $label }: { $times }.
picture-week-alt-never-free = Frei: nie.
