plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), für { DURATION($minutes) }
plan-days = 🗓️ { $days }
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
invitation-repeats-asking =
    🔁 Ich frage { $every ->
       *[week] jede Woche
        [fortnight] alle zwei Wochen
        [month] jeden Monat
    } Termine ab
invitation-series-paused = 🔁 Die Serie pausiert
invitation-stale-reactions = -# Ein früheres ✅ oder ❌ zählt nicht mehr. Antworte mit **Bin dabei** oder **Kann nicht**.
invitation-cancelled = **Abgesagt.**
invitation-given-up = **Abgesagt:** Es waren nicht rechtzeitig genug dabei.
invitation-over = Dieses Treffen ist vorbei.
invitation-confirmed = **Es steht:** Alle sind dabei.
invitation-is-on =
    {"**"}Es steht:** Genug Leute sind dabei{ $free ->
        [0] {""}
        [one] , und { $free } von { $seats } Plätzen ist noch frei
       *[other] , und { $free } von { $seats } Plätzen sind noch frei
    }.
invitation-needs = Es findet statt, sobald { $atLeast } dabei sind.
invitation-gives-up = Der Aufruf endet { TIME($endsAt, style: "R") }, wenn zu wenige dabei sind.
invitation-file = Die Datei ist für deinen Kalender.
invitation-no-file = Die Kalenderdatei fehlt, weil ich **Dateien anhängen** nicht darf oder Uploads hier gesperrt sind.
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
invitation-must-be-there = 🎯 Gebraucht: { $counts }
invitation-for-role = Es ist für { ROLE($roleId) }.
invitation-open-to-all = **Offene Einladung:** Sag mit **Bin dabei** zu.
invitation-anyone = **Es steht.** Weitere können zusagen.
invitation-call-full = Es ist voll, mit **Bin dabei** kommst du auf die Warteliste.
needs-someone-gone = jemand, der nicht mehr da ist
shortage-of-people = Es hat { $going } von { $needed } nötigen Zusagen
shortage-of-needs = Es fehlt noch { ALL($missing) }
who-is-going = Wer ist dabei
who-is-going-lead = { TITLE($what) }, Seite { $page } von { $pages }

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
rsvp-organiser-said-no = { rsvp-said-no } Du bleibst die Orga, und es findet ohne dich statt.
rsvp-organiser-said-no-not-on = { rsvp-said-no } Du bleibst die Orga, aber das Treffen steht nicht fest: { $shortage }.
rsvp-queued = Du stehst auf der Warteliste für { TITLE($what) }. Ich pinge dich, wenn du einen Platz bekommst.
rsvp-asked = Du hast einen Platz bei { TITLE($what) } angefragt. Ich sage dir, wie die Orga entscheidet.
rsvp-not-needed = Du musst nicht antworten: Das ist eine offene Einladung, und niemand wartet auf dich.
rsvp-not-invited = Du bist nicht zu { TITLE($what) } eingeladen, kannst aber bei der Orga einen Platz anfragen.
rsvp-no-seat = Diesmal habe ich keinen Platz für dich. Mit `/plan` planst du ein eigenes Treffen.
rsvp-queue-full = Die Warteliste für dieses Treffen ist voll. Mit `/plan` planst du ein eigenes.
rsvp-queued-for-needs = Die letzten Plätze bei { TITLE($what) } sind für Leute reserviert, die noch gebraucht werden. Du stehst auf der Warteliste, und ich pinge dich, wenn du einen Platz bekommst.
rsvp-needs-role = Hier kann nur zusagen, wer { ROLE($roleId) } hat. Mit `/plan` planst du ein eigenes Treffen.
clash-warning = ⚠️ Du hast für Treffen zugesagt, die sich überschneiden: { ALL($plans) }.
clash-plan = { TITLE($what) } ({ $when })

notice-offer = Bei { TITLE($what) } am { $when } ist ein Platz für dich frei geworden.
notice-offer-with-deadline = { notice-offer } Ohne Antwort bis zum { TIME($endsAt, style: "f") } gebe ich ihn weiter.
notice-seated = Du hast jetzt einen Platz bei { TITLE($what) } am { $when }.
notice-queued = { TITLE($what) } findet am { $when } statt, aber es können mehr Leute, als es Plätze gibt. Du stehst auf der Warteliste, und ich pinge dich, wenn du einen Platz bekommst.
notice-absent = Für { TITLE($what) } am { $when } gibt es eine Absage von { USERS($userIds) }. Wen du selbst genannt hast, behält den Platz, bis du entscheidest. **Verschieben** zeigt Termine, die allen passen.
notice-short = { TITLE($what) } am { $when } ist bald und steht noch nicht fest: { $shortage }.
notice-off = { TITLE($what) } am { $when } steht nicht mehr fest: { $shortage }.
notice-refilling = Ich suche Ersatz.
notice-not-on = Das Treffen steht nicht fest: { $shortage }.
notice-need-dropped = Eine Rolle, die { TITLE($what) } brauchte, wurde gelöscht. Das Treffen braucht sie daher nicht mehr.
notice-asked = { TITLE($what) } braucht einen neuen Termin. Wähl bitte bis zum { TIME($deadline, style: "f") } aus, was dir passt.
notice-nudge-to-pick = Welche Termine passen dir für { TITLE($what) }? Die anderen warten auf deine Antwort.
notice-settled = { TITLE($what) } findet am { $when } statt. Du hast gesagt, dass dir das passt, also stehst du auf **Bin dabei**.
notice-settled-unanswered = { TITLE($what) } findet am { $when } statt. Wer den Termin gewählt hat, steht auf **Bin dabei**. Alle anderen: Könnt ihr da?
notice-settled-partly = { TITLE($what) } findet am { $when } statt. Wer den Termin gewählt hat, steht auf **Bin dabei**. { USERS($userIds) }, passt das auch?
notice-called-off = { TITLE($what) } ist abgesagt.
notice-unfilled =
    Für { $free ->
        [one] { $free } freien Platz
       *[other] { $free } freie Plätze
    } bei { TITLE($what) } am { $when } habe ich niemanden gefunden. Ich suche weiter, außer du möchtest das Treffen lieber ändern.
notice-find-time = Anderen Termin finden
notice-seat-request = Für { TITLE($what) } gibt es eine Platzanfrage von { USERS($userIds) }.
notice-decide = Entscheiden
notice-closed = -# Eine frühere Nachricht zu { PLAIN($what) } gilt nicht mehr.
notice-nudge = Kannst du am { $when } zu { TITLE($what) } kommen?
notice-moved = { TITLE($what) } wurde auf { $when } verschoben. Kannst du da?
notice-lengthened = { TITLE($what) } am { $when } dauert jetzt { $length }. Passt dir das noch?
notice-turned-down = Du hast einen Platz bei { TITLE($what) } am { $when } angefragt. Diesmal gibt es keinen für dich.
notice-filled = Es sind genug dabei: { TITLE($what) } geht jetzt los.
notice-new-length = { TITLE($what) } am { $when } dauert jetzt { $length }. Deine Antwort gilt weiter.
notice-place-changed = { TITLE($what) } am { $when } hat einen neuen Ort. Deine Antwort gilt weiter.
notice-place-removed = { TITLE($what) } am { $when } hat keinen festen Ort mehr. Deine Antwort gilt weiter.
notice-time-reopened = { TITLE($what) } braucht einen neuen Termin, und ich frage die Gäste. Du bleibst auf der Warteliste.
notice-times-added = Für { TITLE($what) } stehen mehr Termine zur Wahl. Schau sie dir bitte bis zum { TIME($deadline, style: "f") } an.
notice-avoided-guest = Bei { TITLE($what) } am { $when } gibt es jetzt neben deinem auch einen Platz für { USERS($userIds) } von deiner Meideliste. Von dieser Nachricht erfährt sonst niemand.
notice-guest-gone = Jemand, den du zu { TITLE($what) } am { $when } eingeladen hast, ist nicht mehr unter den Gästen, und das Treffen ist nicht bestätigt: { $shortage }.
notice-calendar-clash = ⚠️ In deinem Kalender steht jetzt etwas während { TITLE($what) } am { $when }. Du stehst weiter unter **{ rsvp-going }**, und niemand sonst erfährt davon.
notice-invited = { USER($organiserId) } lädt dich zu { TITLE($what) } am { $when } ein.
notice-removed = Die Gästeliste für { TITLE($what) } am { $when } hat sich geändert, und du hast keinen Platz mehr.
notice-handed-over = Du organisierst jetzt { TITLE($what) } am { $when }.
notice-clashing-offer = { notice-offer } Das überschneidet sich mit einem Treffen, für das du inzwischen zugesagt hast, daher habe ich dich nicht eingetragen. Ohne Antwort bis zum { TIME($endsAt, style: "f") } gebe ich den Platz weiter.
notice-skipped = { TITLE($what) } am { $when } ist abgesagt. Danach geht die Serie weiter.
notice-cancelled = { TITLE($what) } am { $when } ist abgesagt.
notice-organiser-left = { TITLE($what) } am { $when } ist abgesagt, weil es keine Orga mehr gibt.
notice-reminder = ⏰ Erinnerung: { TITLE($what) } beginnt um { TIME($start, style: "t") } ({ TIME($start, style: "R") }).
notice-day-reminder = ⏰ Erinnerung: { TITLE($what) } ist am { $when }.
notice-maybe-decide = { USERS($userIds) }: Bisher steht da „Vielleicht“. Klappt es?
notice-maybes-decide = Falls bei dir „Vielleicht“ steht: Klappt es?
notice-series-ended = Die Serie { TITLE($what) } ist beendet. Es gibt keine neuen Runden.
notice-new-round = Die nächste Runde von { TITLE($what) } ist am { $when }. Bist du dabei?
notice-new-question = Die nächste Runde von { TITLE($what) } wird geplant. Welche Termine passen dir?
notice-round-moved = Die nächste Runde von { TITLE($what) } ist am { $when }, weil der übliche Termin nicht gepasst hat.
notice-round-without = Die nächste Runde von { TITLE($what) } ist am { $when }, ohne { USERS($userIds) }.
notice-round-not-asked = Ich konnte { USERS($userIds) } nicht zur nächsten Runde von { TITLE($what) } fragen.
notice-stand-ins = Ich habe stattdessen { USERS($userIds) } eingeladen.
notice-round-skipped = { TITLE($what) } fällt am { $when } aus. Danach geht die Serie weiter.
notice-round-without-time = Für die Runde von { TITLE($what) } ab dem { TIME($from, style: "D") } hat kein Termin gepasst, sie fällt also aus.
notice-round-called-off = Diese Runde von { TITLE($what) } ist abgesagt. Danach geht die Serie weiter.
notice-round-organiser-left = Diese Runde von { TITLE($what) } ist abgesagt, weil es keine Orga mehr gibt.
notice-regular-left = { USERS($userIds) } hat die Serie { TITLE($what) } verlassen.
notice-regular-dropped = Ich habe { USERS($userIds) } aus den Stammgästen von { TITLE($what) } gestrichen. Die Orga kann alle wieder hinzufügen.
notice-regular-missing = { USER($userId) } hat bei { TITLE($what) } dreimal in Folge gefehlt. Ich lade die Person weiter ein, solange du nichts anderes sagst.
notice-series-in-doubt = Drei Runden von { TITLE($what) } in Folge sind ausgefallen. Willst du die Serie behalten? Höre ich nichts und fallen drei weitere aus, endet sie.
notice-series-paused = { TITLE($what) } pausiert. Eine neue Runde gibt es erst, wenn die Orga die Serie fortsetzt.
notice-series-orphaned = Die Serie { TITLE($what) } hat keine Orga mehr. Sie endet in einer Woche, wenn niemand von euch sie übernimmt.
notice-series-ending = Die Serie { TITLE($what) } endet. Schon gepostete Runden finden statt, neue gibt es nicht.
notice-series-ended-with = Die Serie { TITLE($what) } ist beendet, und die Runde am { $when } ist abgesagt.

rsvp-asked-already = Du hast bei diesem Treffen keinen Platz und kannst nicht noch einmal anfragen. Mit `/plan` planst du ein eigenes.
notice-short-silent = Von { USERS($userIds) } habe ich noch nichts gehört.
notice-series-handed-over = Du organisierst jetzt alle Runden von { TITLE($what) }.
thread-welcome = In diesem Thread geht es um { TITLE($what) }.
