ask-times = Termine abfragen
question-headline = { USER($organiserId) } fragt { USERS($guestIds) }, welche Termine für { TITLE($what) } passen.
question-days = 🗓️ Zwischen dem { TIME($from, style: "D") } und dem { TIME($to, style: "D") }, für { DURATION($minutes) }
question-one-day = 🗓️ Am { TIME($from, style: "D") }, für { DURATION($minutes) }
question-deadline = Ich lege den besten Termin fest, sobald alle geantwortet haben, spätestens am { TIME($deadline, style: "f") }.
question-headline-open = { USER($organiserId) } fragt, welche Termine für { TITLE($what) } passen. Alle dürfen antworten.
question-whole-days = 🗓️ { $length }, im Zeitraum { $period }
question-deadline-open = Ich lege den besten Termin am { TIME($deadline, style: "f") } fest.
question-picks-secret = Niemand sieht, was du wählst.
question-picks-seen = Die Orga sieht, wer was gewählt hat.
question-stuck = Noch passt kein Termin genug Leuten, daher entscheidet die Orga. Du kannst weiterhin antworten oder deine Antwort ändern.
question-answered = Geantwortet
question-lapsed = Für { TITLE($what) } hat sich kein Termin gefunden.
question-closed = Diese Abfrage ist beendet.

pick-open = Meine Termine wählen
pick-lead = Welche Termine passen dir für { TITLE($what) }? Es dauert { $length }. Wähl alle passenden aus, sie werden sofort gespeichert.
pick-menu = Passende Termine
pick-menu-if-need-be = Nur wenn es sein muss
pick-none = Keiner davon
pick-other-zone = -# Das ist Ortszeit { $zone }: { $label } ist bei dir { TIME($start, style: "f") }.
pick-saved =
    { $count ->
        [0] Gespeichert: Keiner davon passt dir.
        [one] Gespeichert: { $count } Termin passt dir.
       *[other] Gespeichert: { $count } Termine passen dir.
    } Du kannst das hier ändern, bis ein Termin feststeht.
pick-saved-instead =
    { $count ->
        [0] Gespeichert: Keiner davon passt dir, also schlage ich sie nicht vor.
        [one] Gespeichert: { $count } anderer Termin passt dir, falls das Treffen verschoben wird.
       *[other] Gespeichert: { $count } andere Termine passen dir, falls das Treffen verschoben wird.
    }
pick-earlier-question = Das war ein älteres Menü. Deine Auswahl habe ich behalten, aber jetzt geht es um diese Termine: Bitte wähl auch hier.
pick-settled =
    { TITLE($what) } findet am { $when } statt. { $standing ->
        [going] Du stehst auf **Bin dabei**.
        [maybe] Du kommst vielleicht.
        [no] Ich habe notiert, dass du nicht kommst. Drück **Bin dabei**, wenn du doch kannst.
        [queued] Du stehst auf der Warteliste, und ich pinge dich, wenn du einen Platz bekommst.
       *[unanswered] Kannst du da?
    }
pick-count =
    { $count ->
        [one] { $count } Person kann
       *[other] { $count } können
    }
pick-done = Fertig
pick-same = Wie letztes Mal
pick-same-none = Keiner deiner Termine vom letzten Mal steht dir in dieser Runde offen. Wähl bitte im Menü.
pick-show-all = Alle Termine zeigen
pick-busy-hidden = -# Ausgeblendete Termine, an denen du belegt oder weg bist: { $count }.
pick-nothing-yet = Du hast noch nichts gewählt. Wähl die passenden Termine oder drück **Keiner davon**.
pick-finished = Danke. Ich sage dir Bescheid, wenn { TITLE($what) } auf einen deiner Termine fällt.
question-not-asked = Du wurdest zu { TITLE($what) } nicht gefragt. Sobald der Termin steht, kannst du einen Platz anfragen.
question-not-asked-settled = Du bist nicht zu { TITLE($what) } eingeladen. Drück auf der Einladung **Bin dabei**, um einen Platz anzufragen.

question-asked = Ich habe alle gefragt, welche Termine passen.
question-asked-already = Ich habe inzwischen schon gefragt. Das ist der aktuelle Stand.
question-nobody-to-ask = Es ist niemand mehr da, den ich fragen könnte. `/plan` sucht eine andere Gruppe.
question-no-times = Kalender und Antworten schließen in diesen { $days } Tagen jeden Termin aus. `/plan` sucht eine andere Gruppe oder andere Tage.
question-settle-now = Jetzt festlegen
question-settled = Der Termin steht: { $when }.
question-answers-changed = Die Antworten haben sich gerade geändert, daher ist nichts festgelegt. **Verwalten** zeigt den Stand.
question-too-few = Für { TITLE($what) } gibt es keinen Termin, der { $needed } Leuten passt. Am besten passt { $when }, da können { $people }.
question-none-fits = Bisher gibt es für { TITLE($what) } keinen Termin, der dir und mindestens einem Gast passt.
question-go-with-fewer = Mit { $people } Leuten festlegen
question-other-days = Andere Tage abfragen
question-call-off = Treffen absagen
question-no-answers = Zu { TITLE($what) } hat noch niemand geantwortet. Die Abfrage bleibt offen.
question-needs-unmet = Kein Termin für { TITLE($what) } passt allen, die dabei sein müssen. Am besten passt { $when }, da können { $people }.
question-would-lack = Das wäre ohne { ALL($missing) }.
question-is-settled = Dieses Treffen hat jetzt einen Termin. **Verwalten** zeigt den Stand.
question-settle-lead = Welcher Termin soll es für { TITLE($what) } sein?
question-settle-on = { $time } festlegen
best-time =
    • { $when }: { $count ->
        [one] { $count } Person kann
       *[other] { $count } können
    }
best-time-reluctant = { USER($userId) } (wenn es sein muss)
best-time-needs-unmet = es fehlt jemand, der dabei sein muss
go-ahead = Termin nehmen
go-ahead-lead = Kein Termin für { TITLE($what) } passt allen, aber { $people } können am { $when }. Jeder Gast kann ihn mit **Termin nehmen** festlegen.
go-ahead-not-now = Der Termin passt nicht mehr allen, die dabei sein müssen, daher steht nichts fest. Du kannst deine Auswahl noch ändern.
add-times = Termine ergänzen
add-times-label = Weitere Termine
add-times-hint = Etwa Fr 19 Uhr, Sa 15 Uhr oder nächste Woche abends
add-times-done = Ich habe { ALL($times) } ergänzt und alle gebeten, noch mal zu schauen.
add-times-none-new = Darin finde ich keinen neuen Termin. Gib einen genauen ein, etwa `Fr 19 Uhr`.
add-times-too-many = Eine Abfrage hat höchstens { $most } Termine. Ergänze weniger oder warte, bis einige vorbei sind.
deadline-button = Frist
deadline-menu = Neue Frist
deadline-lead = Die Frist endet am { TIME($deadline, style: "f") }. Wann soll sie enden?
deadline-moved = Die Frist endet jetzt am { TIME($deadline, style: "f") }.
deadline-out-of-range = Die Frist muss in der Zukunft und vor dem letzten Termin liegen. Vielleicht hilft **Jetzt festlegen** oder **Termine ergänzen**.
send-asked-pick-too = Ich habe gefragt, welche Termine für { TITLE($what) } passen. Wähl bitte auch deine.

absence-replace = Ersatz finden
absence-replacing = Ich suche Ersatz und sage dir Bescheid, falls ich niemanden finde.
absence-go-on = Trotzdem treffen
absence-going-on = Das Treffen findet trotzdem statt. Wer es sich anders überlegt, kann noch dazukommen.
absence-settled = Das hat sich inzwischen geklärt. **Verwalten** zeigt den Stand.
absence-nobody-going = Sonst ist noch niemand dabei. Versuch einen anderen Termin oder sag das Treffen ab.
question-best-changed = Der beste Termin hat sich durch neue Antworten geändert, deshalb steht noch nichts fest.
pick-saved-reluctant = Gespeichert: { $count } als Ja und { $reluctant } nur, wenn es sein muss. Du kannst das hier ändern, bis ein Termin feststeht.
