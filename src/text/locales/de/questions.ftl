ask-times = Termine abfragen
question-headline = { USER($organiserId) } fragt { USERS($guestIds) }, welche Termine für { TITLE($what) } passen.
question-days = 🗓️ Zwischen dem { TIME($from, style: "D") } und dem { TIME($to, style: "D") }, für { DURATION($minutes) }
question-one-day = 🗓️ Am { TIME($from, style: "D") }, für { DURATION($minutes) }
question-deadline = Ich lege den besten Termin fest, sobald alle geantwortet haben, spätestens am { TIME($deadline, style: "f") }. Niemand sieht, was du wählst.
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

absence-replace = Ersatz finden
absence-replacing = Ich suche Ersatz und sage dir Bescheid, falls ich niemanden finde.
absence-go-on = Trotzdem treffen
absence-going-on = Das Treffen findet trotzdem statt. Wer es sich anders überlegt, kann noch dazukommen.
absence-settled = Das hat sich inzwischen geklärt. **Verwalten** zeigt den Stand.
absence-nobody-going = Sonst ist noch niemand dabei. Versuch einen anderen Termin oder sag das Treffen ab.
