calendar-command = Lass Convene beim Planen deine Kalender berücksichtigen
calendar-command-link = Verknüpfe einen Kalender, der dann aktuell bleibt
calendar-command-upload = Füge einen Kalender (.ics) oder einen Dienstplan (.csv) hinzu
calendar-command-upload-file = Eine .ics-Datei aus deiner Kalender-App, die .zip von Google oder eine .csv mit Datum und Uhrzeiten
calendar-command-list = Sieh dir deine Kalender an und ändere, wie sie gelesen werden
calendar-command-unlink = Entferne einen Kalender
calendar-command-refresh = Rufe deine verknüpften Kalender jetzt ab
calendar-command-subscribe = Hol dir einen privaten Link, der deine Treffen in deine Kalender-App bringt

calendar-form-title = Kalender verknüpfen
calendar-form-link = Kalenderlink
calendar-form-link-hint = Niemand sonst sieht ihn. Ich merke mir nur, wann du beschäftigt bist, nie womit.
calendar-form-link-example = https://… oder webcal://…
calendar-form-name = Name (optional)
calendar-form-name-example = Arbeit
calendar-form-ways = ### So findest du den Link
calendar-form-way = **{ provider-name }:** { $steps }
calendar-join-first = Um einen Kalender zu verknüpfen, musst du mitmachen, hier oder mit `/join`. Danach verknüpfe ich ihn sofort.

calendar-progress-waiting = ⏳ Ich warte auf den Kalenderserver. Ein großer Kalender kann bis zu { $seconds } Sekunden brauchen.
calendar-progress-downloading = ⏳ Ich lade den Kalender herunter: bisher { $megabytes } MB.
calendar-progress-reading = ⏳ Ich lese den Kalender ({ $megabytes } MB).

calendar-linked = Kalender verknüpft. Sieht das nach deiner Woche aus?
calendar-linked-again = Der Kalender war schon verknüpft, also habe ich ihn neu gelesen. Sieht das nach deiner Woche aus?
calendar-uploaded = Kalender hochgeladen. Sieht das nach deiner Woche aus?
calendar-uploaded-again = Kalender hochgeladen. Er ersetzt deine frühere Datei mit diesem Namen. Sieht das nach deiner Woche aus?
calendar-which-date = Welches Datum ist { QUOTE($written) } in Zeile { $line }? So lese ich dann die ganze Datei.
calendar-date-taken = Ich habe { QUOTE($written) } als **{ $date }** gelesen und die anderen Daten ebenso.
calendar-button-other-date = Gemeint ist der { $date }
calendar-file-gone = Ich habe die Datei nicht mehr. Lade sie mit `/calendar upload` noch einmal hoch.
calendar-all-day-question = **Ganztägige Termine blockieren { $blocked } deiner nächsten { $days } Tage.** Hast du da wirklich keine Zeit? Falls es Geburtstage, Ferien oder Erinnerungen sind, kann ich die ganztägigen Termine dieses Kalenders ignorieren.
calendar-button-all-day-busy = Ja, da kann ich nicht
calendar-button-all-day-not-busy = Nein, ignorieren
calendar-refreshed = Aktualisiert.
calendar-partly-refreshed = Nicht alles ließ sich aktualisieren.
calendar-nothing-to-refresh = Es gibt keinen verknüpften Kalender zum Aktualisieren.
calendar-unlinked = Ich habe { QUOTE($label) } entfernt, samt allem, was ich daraus gelesen hatte.

calendar-link-fresh = ✅ Aktuell, { TIME($readAt, style: "R") } gelesen.
calendar-link-stale = 🕓 Zuletzt { TIME($readAt, style: "R") } gelesen.
calendar-upload-fresh = ✅ Hochgeladen { TIME($readAt, style: "R") }. Lade deinen Kalender neu hoch, wenn er sich ändert.
calendar-upload-stale = 🕓 Hochgeladen { TIME($readAt, style: "R") }. Lade deinen Kalender neu hoch, wenn er sich ändert.
calendar-failing = ⚠️ Ließ sich nicht aktualisieren, daher nutze ich die Kopie, die ich { TIME($readAt, style: "R") } gelesen habe.
calendar-failing-with-retry = { calendar-failing } Ich versuche es { TIME($retryAt, style: "R") } wieder.
calendar-warning = ⚠️ { $warning }
calendar-never-busy = In den nächsten { $days } Tagen ist nichts belegt.
calendar-busy =
    { $periods ->
        [one] 1 belegter Zeitraum
       *[other] { $figures } belegte Zeiträume
    } in den nächsten { $days } Tagen, insgesamt { $hours ->
        [one] 1 Stunde
       *[other] { $hours } Stunden
    }.
calendar-free-events-count = Als frei markierte Termine zählen als belegt.
calendar-free-events-left-out = Manche Termine sind als frei markiert und zählen deshalb nicht.
calendar-all-day-ignored = Ganztägige Termine werden ignoriert.
calendar-button-count-free = „Frei“-Termine zählen
calendar-button-leave-out-free = „Frei“-Termine ignorieren
calendar-button-count-all-day = Ganztägige zählen
calendar-button-ignore-all-day = Ganztägige ignorieren
calendar-button-unlink = Entfernen
calendar-button-declined = Abgelehnte Einladungen
calendar-owner-unknown = Jemand hat einige dieser Termine abgelehnt. Wenn du das warst, gib unter **{ calendar-button-declined }** deine Adresse an, dann zählen sie nicht.
calendar-owner = Einladungen, die { QUOTE($owner) } abgelehnt hat, zählen nicht.
calendar-owner-address = Deine E-Mail-Adresse in diesem Kalender
calendar-owner-hint = Daran erkenne ich nur, was du abgelehnt hast. Lass das Feld leer, und ich vergesse sie.
calendar-not-an-address = { QUOTE($text) } ist keine E-Mail-Adresse. Gib die an, an die deine Einladungen gehen, etwa `ann@example.org`.
calendar-owner-upload-again = Gespeichert. Ich behalte keine Dateien, also gilt das erst, wenn du die Datei unter demselben Namen noch einmal mit `/calendar upload` hochlädst.

calendar-list-title = Deine Kalender
calendar-list-empty = Du hast keine Kalender, daher plane ich nur nach deinen üblichen Zeiten. Füge mit `/calendar link` oder `/calendar upload` einen hinzu.
calendar-button-link = Kalender verknüpfen
calendar-menu-show = Kalender ansehen oder ändern
calendar-menu-unlink = Kalender zum Entfernen wählen
calendar-which-to-unlink = Welchen Kalender soll ich entfernen?
calendar-kind =
    { $kind ->
       *[link] Verknüpft
        [upload] Hochgeladen
    }
subscribe-lead = Füg diesen Link einmal in deiner Kalender-App hinzu. Er enthält die Treffen, bei denen du sicher oder vielleicht dabei bist, und folgt Verschiebungen und Absagen.
subscribe-renewed = Dein alter Link funktioniert nicht mehr. Entferne ihn aus deiner Kalender-App und füg diesen hinzu.
subscribe-how =
    - **Google**, im Browser: Weitere Kalender > + > Per URL. Google braucht für eine Änderung manchmal einen Tag.
    - **Apple:** Hinzufügen > Kalenderabonnement hinzufügen.
    - **Outlook:** Kalender hinzufügen > Aus dem Internet abonnieren.
subscribe-secret = -# Wer den Link hat, sieht diese Treffen. **Neuer Link** macht den alten ungültig.
subscribe-new-link = Neuer Link
subscribe-off = Ich kann dir keinen Link geben, weil bei diesem Bot `PUBLIC_URL` nicht eingerichtet ist.
subscribe-file = Hier sind deine Treffen stattdessen als Datei. Sie folgt keinen Verschiebungen oder Absagen.
subscribe-file-refused = Discord nimmt hier gerade keine Dateien an. Nutze den Befehl in einer DM mit mir, um deine Treffen als Datei zu bekommen.
subscribe-no-plans = Sobald du bei einem Treffen dabei bist, gibt dir dieser Befehl stattdessen eine Datei.
