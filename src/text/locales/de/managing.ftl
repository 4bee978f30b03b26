plans-title = Deine Treffen
plans-none = Es steht nichts an. Starte etwas mit `/plan what: Brettspiele`.
plans-more = Und danach noch { $count } mehr.
plans-my-part =
    { $part ->
        [organiser] du organisierst
        [queued] auf der Warteliste
        [going] du bist dabei
        [maybe] du kommst vielleicht
        [no] du kannst nicht
        [picked] du hast Termine gewählt
       *[unanswered] deine Antwort fehlt noch
    }
plans-no-time-yet = Noch kein Termin
plans-invitation-link = [Einladung]({ $url })
plans-overlaps = ⚠️ Terminkonflikt
plans-decline = Kann nicht: { $what }
plans-pick = Termine wählen: { $what }
plans-leave = Serie verlassen: { $what }
plans-pick-one = Ein Treffen verwalten
plans-pick-another = Anderes Treffen verwalten
plans-manage = Verwalten: { $what }
plans-next-round = wieder am { $when }
plans-next-question = nächste Runde ab dem { TIME($start, style: "D") }

tally-over = Vorbei.
tally-cancelled = Abgesagt.
tally-picked =
    { $count } von { $asked } { $count ->
        [one] hat
       *[other] haben
    } Termine gewählt.
tally-going = { $count } von { $seats } dabei
tally-maybe = { $count } vielleicht
tally-unanswered = { $count } ohne Antwort
tally-free =
    { $count ->
        [one] { $count } Platz frei
       *[other] { $count } Plätze frei
    }
tally-picked-open = Termine gewählt: { $count }.
tally-going-open = { $count } dabei
tally-waiting = { $count } auf der Warteliste

manage-button = Verwalten
manage-not-allowed = Das können nur die Orga oder Mods. Deine eigenen Treffen findest du unter `/plans`.
manage-unknown-button = Diesen Button kenne ich nicht. `/plans` zeigt die aktuellen.
manage-delayed = ⚠️ Das ist gespeichert, aber ich kann es den Gästen noch nicht sagen. { $obstacle }
manage-again = Noch mal planen

manage-invitation-lost = ⚠️ Die Einladung ist weg, aber die bisherigen Antworten bleiben erhalten.
manage-repost = Hier neu posten
manage-reposted = Neu gepostet.
manage-repost-refused = Discord hat mich hier nicht posten lassen. Nimm einen anderen Kanal.
manage-repost-needless = Die Einladung ist noch da und muss nicht neu gepostet werden.
manage-repost-unseen = Dieser Kanal ist für { USERS($userIds) } nicht sichtbar. Nutze `/plans` in einem, den alle sehen.

manage-asker = 🙋 { USER($userId) } fragt nach einem Platz.
manage-absent = ⚠️ Absage von { USERS($userIds) }. Bis du entscheidest, wird kein Platz neu vergeben.
manage-waiting = Auf der Warteliste: { USERS($userIds) }.
manage-admit = Platz geben
manage-admit-next = Nächsten freien Platz geben
manage-add-seat = Extra-Platz geben
manage-turn-down = Diesmal nicht
manage-asker-seated = { USER($userId) } hat einen Platz.
manage-asker-queued = { USER($userId) } steht auf der Warteliste.
manage-asker-turned-down = Ich habe { USER($userId) } gesagt, dass es diesmal keinen Platz gibt.
manage-asker-gone = Die Anfrage wurde schon beantwortet oder zurückgezogen.
manage-most-seats = Ein Treffen hat höchstens { $most } Plätze.

manage-shrink = Bei { $size } Leuten bleiben
manage-shrunk = Die freien Plätze sind gestrichen, und ich suche nicht weiter.
manage-nobody-left = Sonst hat niemand einen Platz. Versuch einen anderen Termin oder sag das Treffen ab.

manage-nudge = Anstupsen
manage-nudging =
    Ich stupse { $count ->
        [one] { $count } Person
       *[other] { $count } Leute
    } an.
manage-nobody-to-nudge = Alle haben geantwortet, es gibt also niemanden anzustupsen.
manage-nudged-lately = Der letzte Stupser ist noch nicht lange her. Du kannst { TIME($nextAt, style: "R") } wieder anstupsen.

manage-reschedule = Verschieben
reschedule-none = Soweit ich weiß, haben die Leute von { TITLE($what) } in den { $days } Tagen drumherum keinen anderen gemeinsamen Termin. Du kannst trotzdem einen nennen oder sie fragen. **Noch mal planen** sucht eine andere Gruppe.
reschedule-type = Termin eingeben
reschedule-form-title = Treffen verschieben
reschedule-next = Soweit ich weiß, ist der beste andere Termin für { TITLE($what) } am { $when }. Wenn du verschiebst, müssen die Gäste neu antworten, außer sie haben den Termin schon gewählt.
reschedule-next-including = Soweit ich weiß, ist der beste andere Termin für { TITLE($what) } am { $when }. Wenn du verschiebst, lade ich { USERS($userIds) } wieder ein. Die Gäste müssen neu antworten, außer sie haben den Termin schon gewählt.
reschedule-move = Auf { $time } legen
reschedule-confirm = { TITLE($what) } auf { $when } verschieben, für { $length }? Ich pinge die Gäste und frage sie neu.
reschedule-same-time = Das Treffen ist bereits für { $when } geplant.
reschedule-outdated = Der Termin passt nicht mehr allen, daher habe ich nichts verschoben.
reschedule-moved = Verschoben auf { $when }. Wer noch nicht gesagt hat, dass das passt, wird neu gefragt.

manage-cancel = Treffen absagen
cancel-confirm = { TITLE($what) } am { $when } absagen? Ich sage den Gästen Bescheid.
cancel-confirm-question = { TITLE($what) } absagen? Ich sage den Gästen Bescheid.
cancel-confirm-series = { TITLE($what) } wiederholt sich. Soll ich nur diese Runde absagen oder auch die Serie beenden? Den Gästen sage ich so oder so Bescheid.
cancel-yes = Ja, absagen
cancel-done = Abgesagt.

repeat-menu = Wiederholen
repeat-never = Keine Wiederholung
repeat-weekly = Jede Woche wiederholen
repeat-weekly-hint = Am selben Wochentag, zur selben Uhrzeit
repeat-fortnightly = Alle zwei Wochen wiederholen
repeat-fortnightly-hint = Jede zweite Woche, zur selben Uhrzeit
repeat-monthly = Jeden Monat wiederholen
repeat-monthly-hint = Am selben Wochentag im Monat, etwa am ersten Freitag
repeat-started =
    Es wiederholt sich { $every ->
       *[week] jede Woche
        [fortnight] alle zwei Wochen
        [month] jeden Monat
    }, mit diesen Leuten und zu dieser Uhrzeit. Ist eine Runde vorbei, lade ich zur nächsten ein.
repeat-asking =
    { $every ->
       *[week] Jede Woche abfragen
        [fortnight] Alle zwei Wochen abfragen
        [month] Jeden Monat abfragen
    }
repeat-asking-hint = Für jede Runde wählen alle ihre passenden Termine
repeat-started-asking =
    Es wiederholt sich { $every ->
       *[week] jede Woche
        [fortnight] alle zwei Wochen
        [month] jeden Monat
    }. Ein paar Tage vorher frage ich diese Leute, welche Termine passen.
repeat-needs-time = Dieses Treffen hat noch keinen Termin, kann sich also nicht zur selben Uhrzeit wiederholen. Wähl **Jede Woche abfragen** oder warte, bis der Termin steht.
repeat-organiser-may-not = { USER($userId) } darf hier nicht planen, daher kann ich für diese Person keine weiteren Runden posten. Wer planen darf, ändern Admins unter `/setup`.
repeat-ended = Es wiederholt sich nicht.

thread-start = Thread erstellen
thread-started = Der Thread ist offen: { CHANNEL($threadId) }
thread-wrong-channel = In solchen Kanälen gibt es bei Discord keine Threads. Ihr könnt direkt unter der Einladung schreiben.
thread-refused = Discord wollte den Thread nicht öffnen. Ihr könnt direkt unter der Einladung schreiben.

event-add = Server-Event (für alle sichtbar)
event-added = { TITLE($what) } steht jetzt bei den Events des Servers. Wird das Treffen verschoben oder abgesagt, zieht das Event mit.
event-delayed = Discord antwortet gerade nicht. Ich erstelle das Event, sobald es wieder geht.
event-refused = Discord wollte das Event nicht erstellen. Vielleicht hat das Treffen schon begonnen, oder der Server hat bereits 100 Events.
event-needs-permission = Ich brauche auf diesem Server die Berechtigung **Events erstellen**. Bitte einen Admin darum.

repeat-skip = Diese Runde auslassen
repeat-skipped = Diese Runde ist abgesagt, danach geht die Serie weiter.
repeat-end = Serie beenden
repeat-round-differs = 🔁 Deine Änderungen gelten nur für diese Runde.
repeat-keep = Für alle Runden
repeat-kept = Deine Änderungen gelten jetzt für alle weiteren Runden.
repeat-none = Dieses Treffen wiederholt sich nicht mehr. `/plans` zeigt den Stand.
repeat-not-yours = Die Serie gehört { USER($organiserId) }, sonst können nur Mods sie ändern. Diese Runde kannst du trotzdem ändern oder auslassen.
repeat-leave = Serie verlassen
repeat-left = Du hast { TITLE($what) } verlassen, und ich lade dich nicht mehr dazu ein.
repeat-left-after = { repeat-left } Deinen Platz am { $when } behältst du, solange du nicht absagst.
repeat-not-in = Die Serie ist beendet oder du gehörst nicht dazu, es gibt also nichts zu verlassen.
repeat-organiser-stays = Du organisierst diese Serie. Unter **Verwalten** kannst du sie beenden oder **Treffen übergeben** und dann **Für alle Runden** wählen.
repeat-skip-confirm = Diese Runde von { TITLE($what) } auslassen? Ich sage den Gästen Bescheid, und die Serie geht weiter.
repeat-skip-yes = Ja, auslassen
repeat-end-confirm = Die Serie { TITLE($what) } beenden? Ich sage den Stammgästen Bescheid.
repeat-ended-now = Die Serie ist beendet.
repeat-leave-confirm = Die Serie { TITLE($what) } verlassen? Ich lade dich dann zu keiner Runde mehr ein.
repeat-leave-yes = Ja, verlassen
repeat-pause = Serie pausieren
repeat-paused = Die Serie pausiert, höchstens ein halbes Jahr. Eine schon geplante Runde findet statt.
repeat-resume = Serie fortsetzen
repeat-keep-going = Behalten
repeat-resumed = Die Serie geht weiter.
repeat-drop = Nicht mehr einladen
repeat-dropped = { USER($userId) } ist kein Stammgast mehr, und ich habe Bescheid gesagt.
repeat-not-regular = { USER($userId) } ist kein Stammgast dieser Serie mehr, es hat sich also nichts geändert.
repeat-take-over = Übernehmen
repeat-orphaned = Diese Serie hat keine Orga. Ein Stammgast kann in ihrem Kanal **Übernehmen** drücken.
repeat-has-organiser = { USER($userId) } organisiert diese Serie jetzt, es gibt also nichts zu übernehmen.
repeat-only-regulars = Nur Stammgäste können diese Serie übernehmen. Mit `/plan` planst du eine eigene.
repeat-ask-me = Frag mich jedes Mal
repeat-asking-you = Ab jetzt pinge ich dich für jede Runde von { TITLE($what) }. Das ist noch keine Zusage, antworte also auch für diese Runde, wenn du kommen willst.

edit-button = Bearbeiten
edit-form-title = Treffen bearbeiten
edit-title = Titel
edit-place = Ort
edit-note = Notiz
edit-time = Termin
edit-time-hint = Z. B. 20:30 oder nächsten Samstag 20 Uhr. Bei einem neuen Termin frage ich die Gäste erneut.
edit-length = Dauer
edit-length-hint = Z. B. 2 Stunden oder 90 Minuten. Wird es länger, frage ich die Gäste erneut.
edit-saved = Gespeichert. Die Antworten der Gäste gelten weiter.
edit-lengthened = Gespeichert. Das Treffen dauert länger, daher frage ich alle erneut.
edit-unchanged = Es hat sich nichts geändert.
edit-problem =
    ⚠️ { $count ->
        [one] Einen Teil habe ich gelassen, wie er war.
       *[other] { $count } Teile habe ich gelassen, wie sie waren.
    } { $problems }
edit-no-common-time = Für { QUOTE($typed) } kenne ich keinen Termin, der allen passt. Nenn eine Uhrzeit, um trotzdem dorthin zu verschieben.
edit-rest-saved = Deine anderen Änderungen sind gespeichert.
edit-time-passed = Der Termin ist vorbei, daher wurde nichts verschoben. Gib unter **Bearbeiten** einen anderen ein.
edit-needs-hour = Ein Treffen von ein paar Stunden braucht eine Uhrzeit. Gib bei **Termin** auch eine ein, etwa `Samstag 19 Uhr`.
reminder-menu = Erinnerung
reminder-choice =
    { $reminder ->
       *[hour] Eine Stunde vorher erinnern
        [day] Einen Tag vorher erinnern
        [both] Einen Tag und eine Stunde vorher
        [none] Keine Erinnerung
    }
reminder-saved = Die Erinnerung ist geändert.

guests-button = Gäste und Plätze
guests-lead = { TITLE($what) } hat { $seats } Plätze. Für wen ist es?
guests-added = Ich habe { USERS($userIds) } eingeladen.
guests-known = Schon gefragt: { USERS($userIds) }. Wer abgesagt hat, kann die Antwort selbst ändern.
guests-remove = Gast entfernen
guests-removed = { USER($userId) } ist nicht mehr eingeladen.
guests-has-no-seat = { USER($userId) } hat bei diesem Treffen keinen Platz mehr. **Verwalten** zeigt den Stand.
guests-seats = Plätze ändern
guests-seat-count = { $count } Plätze
guests-seats-changed = Das Treffen hat jetzt { $count } Plätze.
guests-seats-out-of-range = Das Treffen kann gerade { $least } bis { $most } Plätze haben. Für weniger entferne erst einen Gast.
guests-hand-over = Treffen übergeben
guests-handed-over = { USER($userId) } organisiert jetzt { TITLE($what) }. Du bleibst als Gast dabei.
guests-round-handed-over = { USER($userId) } organisiert jetzt diese Runde. Mit **Für alle Runden** übergibst du auch die Serie.
guests-heir-not-joined = { USER($userId) } macht noch nicht mit, und das ist zum Organisieren nötig. Bitte die Person, `/join` zu nutzen, oder wähl jemand anderen.

guests-heir-cannot-plan = { USER($userId) } darf hier nicht planen, daher kann ich es nicht übergeben. Wähl einen anderen Gast.
guests-heir-silent = { USER($userId) } hat noch nicht geantwortet. Übergib es, sobald die Antwort da ist, oder wähl einen anderen Gast.
event-member-may-not = Für ein Server-Event fehlt dir die Berechtigung **Events erstellen**. Bitte die Mods, das für dich zu drücken.

moderate-button = Moderieren
moderate-not-allowed = Zum Moderieren von Treffen brauchst du „Server verwalten“, „Events verwalten“ oder „Nachrichten verwalten“. Deine eigenen findest du unter `/plans`.
moderate-lead =
    { $count ->
        [0] Auf diesem Server ist kein Treffen geplant.
        [one] Auf diesem Server ist ein Treffen geplant.
       *[other] Auf diesem Server sind { $count } Treffen geplant, das zuletzt geänderte steht oben.
    }
moderate-plan-menu = Treffen zum Ändern oder Absagen öffnen
moderate-next-page = Nächste Seite
moderate-plan-of = Organisiert von { USER($userId) } in { CHANNEL($channelId) }.
moderate-bar-menu = Mitglied fürs Planen sperren
moderate-bar-organiser = Orga sperren
moderate-unbar-menu = Mitglied wieder planen lassen
moderate-barred = { USER($userId) } kann hier keine Treffen mehr planen oder ändern, außer als Admin. Einladen kann man die Person weiterhin.
moderate-barred-list = Fürs Planen gesperrt: { USERS($userIds) }.
moderate-too-many-barred = Ich kann höchstens { $most } Mitglieder sperren. Heb erst eine Sperre auf oder lass in `/setup` nur eine Rolle planen.
moderate-stop =
    { $count ->
        [one] Treffen der Person absagen
       *[other] { $count } Treffen der Person absagen
    }
moderate-stopped =
    { $count ->
        [0] { USER($userId) } hat keine Treffen geplant.
        [one] Ich habe das Treffen von { USER($userId) } abgesagt.
       *[other] Ich habe { $count } Treffen von { USER($userId) } abgesagt.
    }
repeat-earlier-round = Das ist eine frühere Runde, daher hat sich nichts geändert. Die aktuelle verwaltest du unter `/plans`.
guests-still-in-thread = Ich konnte die Person nicht aus dem privaten Thread entfernen. Frag dafür bitte die Mods.
