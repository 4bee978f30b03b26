plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), für { DURATION($minutes) }
plan-where = 📍 { $place }
plan-note = 📝 { PLAIN($note) }
plan-gone = Dieses Treffen ist nicht mehr gespeichert. Mit `/plan` planst du ein neues.
plan-was-cancelled = Dieses Treffen wurde abgesagt. Mit `/plan` planst du ein neues.
plan-is-over = Dieses Treffen ist vorbei. Mit `/plan` planst du ein neues.
plan-has-no-time = Dieses Treffen hat gerade keinen Termin, weil ich noch frage, was passt. `/plans` zeigt, was du tun kannst.
plan-member-just-left = Jemand aus diesem Treffen hat Convene gerade verlassen. Versuch es bitte noch mal.

invitation-invites = { USER($organiserId) } lädt { USERS($guestIds) } zu { TITLE($what) } ein.
invitation-is-planning = { USER($organiserId) } plant { TITLE($what) }.
invitation-headline-cancelled = { TITLE($what) } ist abgesagt.
invitation-headline-over = { TITLE($what) } ist vorbei.
invitation-repeats =
    🔁 { $every ->
       *[week] Jede Woche
        [fortnight] Alle zwei Wochen
        [month] Jeden Monat
    }
invitation-stale-reactions = -# Ein früheres ✅ oder ❌ zählt nicht mehr. Antworte mit **Bin dabei** oder **Kann nicht**.
invitation-cancelled = **Abgesagt.**
invitation-over = Dieses Treffen ist vorbei.
invitation-confirmed = **Es steht:** Alle sind dabei.
invitation-is-on =
    {"**"}Es steht:** Genug Leute sind dabei{ $free ->
        [0] {""}
        [one] , und { $free } von { $seats } Plätzen ist noch frei
       *[other] , und { $free } von { $seats } Plätzen sind noch frei
    }.
invitation-needs = Es findet statt, sobald { $atLeast } dabei sind.
invitation-file = Öffne die Datei, um das Treffen in deinen Kalender einzutragen.
invitation-no-file = Mit **Dateien anhängen** könnte ich eine Kalenderdatei mitschicken, sofern Uploads hier erlaubt sind.
invitation-seats =
    { $free ->
        [0] { $seats } Plätze.
        [one] { $free } von { $seats } Plätzen frei.
       *[other] { $free } von { $seats } Plätzen frei.
    }
invitation-open-call = **Offene Einladung:** { invitation-seats } Wer zuerst zusagt, ist dabei.
invitation-how-to-answer = { invitation-seats } Antworte per Button oder reagiere mit ✅ oder ❌.
invitation-list-heading = { $list } ({ $count })
invitation-list-more = und { $count } weitere
invitation-unanswered = Noch keine Antwort
invitation-queue = Warteliste
invitation-open = Einladung öffnen

event-description = Geplant mit Convene, auf Einladung. Referenz { $planId }
event-no-place = Siehe Einladung

rsvp-going = Bin dabei
rsvp-maybe = Vielleicht
rsvp-no = Kann nicht
rsvp-ask = Platz anfragen
rsvp-take-seat = Platz annehmen
rsvp-pass = Ich passe
add-to-calendar = In meinen Kalender
add-to-calendar-lead = { TITLE($what) } ist am { $when }. Tippe auf deinen Kalender oder öffne die Datei.
add-to-google = Google Kalender
add-to-outlook = Outlook
add-to-outlook-at-work = Outlook (Arbeit oder Schule)
rsvp-said-going = Du bist bei { TITLE($what) } am { $when } dabei.
rsvp-said-maybe = Du kommst vielleicht zu { TITLE($what) }. Dein Platz bleibt reserviert. Drück **Bin dabei**, sobald du es weißt.
rsvp-said-no = Notiert: Du kannst nicht zu { TITLE($what) } kommen.
rsvp-said-no-pick = { rsvp-said-no } Ginge ein anderer Termin? Wähl alle passenden aus, falls es verschoben wird.
rsvp-organiser-said-no = { rsvp-said-no } Es findet ohne dich statt, wenn du es nicht verschiebst oder absagst.
rsvp-queued = Du stehst auf der Warteliste für { TITLE($what) }. Ich pinge dich, wenn du einen Platz bekommst.
rsvp-asked = Du hast einen Platz bei { TITLE($what) } angefragt. Die Orga entscheidet, und ich pinge dich, wenn es klappt.
rsvp-not-needed = Du musst nicht antworten: Das ist eine offene Einladung, und niemand wartet auf dich.
rsvp-not-invited = Du bist nicht zu { TITLE($what) } eingeladen, kannst aber bei der Orga einen Platz anfragen.
rsvp-no-seat = Diesmal habe ich keinen Platz für dich. Mit `/plan` planst du ein eigenes Treffen.
rsvp-queue-full = Die Warteliste für dieses Treffen ist voll. Mit `/plan` planst du ein eigenes.
clash-warning = ⚠️ Du hast für Treffen zugesagt, die sich überschneiden: { ALL($plans) }.
clash-plan = { TITLE($what) } ({ $when })

notice-offer = Bei { TITLE($what) } am { $when } ist ein Platz für dich frei geworden.
notice-offer-with-deadline = { notice-offer } Ohne Antwort bis zum { TIME($endsAt, style: "f") } gebe ich ihn weiter.
notice-seated = Du hast jetzt einen Platz bei { TITLE($what) } am { $when }.
notice-queued = { TITLE($what) } findet am { $when } statt, aber es können mehr Leute, als es Plätze gibt. Du stehst auf der Warteliste, und ich pinge dich, wenn du einen Platz bekommst.
notice-absent = Für { TITLE($what) } am { $when } gibt es eine Absage von { USERS($userIds) }. Wen du selbst genannt hast, behält den Platz, bis du entscheidest. **Verschieben** zeigt Termine, die allen passen.
notice-short = { TITLE($what) } am { $when } hat erst { $going } von { $needed } nötigen Zusagen. Noch ist gerade genug Zeit, das zu ändern.
notice-asked = { TITLE($what) } braucht einen neuen Termin. Wähl bitte bis zum { TIME($deadline, style: "f") } aus, was dir passt.
notice-nudge-to-pick = Welche Termine passen dir für { TITLE($what) }? Die anderen warten auf deine Antwort.
notice-settled = { TITLE($what) } findet am { $when } statt. Das passt dir, also stehst du auf **Bin dabei**.
notice-called-off = { TITLE($what) } ist abgesagt.
notice-unfilled =
    Für { $free ->
        [one] { $free } freien Platz
       *[other] { $free } freie Plätze
    } bei { TITLE($what) } am { $when } habe ich niemanden gefunden. Ich suche weiter, außer du möchtest das Treffen lieber ändern.
notice-find-time = Anderen Termin finden
notice-seat-request = Für { TITLE($what) } gibt es eine Platzanfrage von { USERS($userIds) }.
notice-decide = Entscheiden
notice-closed = -# ✓ Hier gibt es nichts mehr zu beantworten.
notice-nudge = Kannst du am { $when } zu { TITLE($what) } kommen?
notice-moved = { TITLE($what) } wurde auf { $when } verschoben. Kannst du da?
notice-lengthened = { TITLE($what) } am { $when } dauert jetzt { $length }. Passt dir das noch?
notice-invited = { USER($organiserId) } lädt dich zu { TITLE($what) } am { $when } ein.
notice-removed = Die Gästeliste für { TITLE($what) } am { $when } hat sich geändert, und du hast keinen Platz mehr.
notice-handed-over = Du organisierst jetzt { TITLE($what) } am { $when }.
notice-clashing-offer = { notice-offer } Das überschneidet sich mit einem Treffen, für das du inzwischen zugesagt hast, daher habe ich dich nicht eingetragen. Ohne Antwort bis zum { TIME($endsAt, style: "f") } gebe ich den Platz weiter.
notice-skipped = { TITLE($what) } am { $when } ist abgesagt. Danach geht die Serie weiter.
notice-cancelled = { TITLE($what) } am { $when } ist abgesagt.
notice-organiser-left = { TITLE($what) } am { $when } ist abgesagt, weil die Orga nicht mehr da ist.
notice-reminder = ⏰ Erinnerung: { TITLE($what) } beginnt um { TIME($start, style: "t") } ({ TIME($start, style: "R") }).
notice-series-ended = Für die nächste Runde von { TITLE($what) } habe ich keinen Termin gefunden. Die Serie ist beendet, mit `/plan` fängst du neu an.

rsvp-asked-already = Für dieses Treffen kannst du nicht noch einmal anfragen. Ich pinge dich, wenn du einen Platz bekommst, und mit `/plan` planst du ein eigenes.
notice-short-silent = Von { USERS($userIds) } habe ich noch nichts gehört.
notice-series-handed-over = Du organisierst jetzt alle Runden von { TITLE($what) }.
