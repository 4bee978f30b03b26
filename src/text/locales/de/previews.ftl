preview-looked-at = Gesucht: { $reading } ({ $zone }).
preview-organiser = { USER($userId) } (du)
preview-when = 🗓️ { TIME($start) }, für { DURATION($minutes) }
preview-stretch = 🗓️ { TIME($start) } bis { TIME($end) }
preview-whole-days =
    🗓️ { $days } ({ TIME($start, style: "R") }), { $count ->
        [one] ganztägig
       *[other] { $count } Tage
    }
preview-repeats = 🔁 Wiederholt sich { $rule }
preview-asks-each-round = { preview-repeats }. Ich frage jedes Mal, wann es passt.
preview-first-round = 🗓️ Erstes Mal: { $days } ({ $length })
preview-own-clash = ⚠️ Da hast du schon für { TITLE($what) } zugesagt.
preview-part =
    { $part ->
        [breakfast] Frühstückszeit
        [brunch] Brunchzeit
        [lunch] Mittagszeit
       *[dinner] Abendessenszeit
        [night] Abend
        [evening] Abend
        [afternoon] Nachmittag
        [daytime] Tageslicht
        [morning] Vormittag
    }
preview-outside-part = Der Titel klingt nach { preview-part }, aber näher dran passt nichts.
preview-short-notice = ⚠️ Das ist weniger als ein Tag Vorlauf.
preview-range =
    Es findet statt, sobald { $atLeast } dabei sind{ $free ->
        [0] {""}
        [one] , und { $free } Platz bleibt offen
       *[other] , und { $free } Plätze bleiben offen
    }.
preview-group = 👥 { ALL($people) }
preview-left-out = -# Nicht in dieser Gruppe: { USERS($userIds) }.
preview-left-out-but-asked = { preview-left-out } **{ ask-times }** geht an alle Genannten.
preview-guess =
    { $count ->
        [one] Ob dein Gast Zeit hat, kann ich nur schätzen.
       *[other] Ob deine Gäste Zeit haben, kann ich nur schätzen.
    }
preview-guess-some =
    { $count ->
        [one] Bei einer Person kann ich nur schätzen, ob sie Zeit hat.
       *[other] Bei { $count } Personen kann ich nur schätzen, ob sie Zeit haben.
    }
no-looks-left = -# { USERS($userIds) }: Vielleicht ist die Zeit belegt. Den Kalender habe ich nicht geprüft, weil das Tageslimit dafür erreicht ist.
preview-open-call =
    {"**"}Offene Einladung:** { $seats ->
        [0] Alle Plätze gehen an die Leute, die du genannt hast. Andere können auf die Warteliste.
        [one] { $seats } Platz geht an die Person, die in diesem Kanal zuerst zusagt.
       *[other] { $seats } Plätze gehen an die, die in diesem Kanal zuerst zusagen.
    }

why-untied =
    { $count ->
        [one] Ein Platz ging an jemanden, den du vielleicht nicht kennst.
       *[other] { $count } Plätze gingen an Leute, die du vielleicht nicht kennst.
    }
why-close =
    { $count ->
        [one] Ich habe jemanden aus deinem Umfeld gewählt.
       *[other] Ich habe Leute aus deinem Umfeld gewählt.
    }
why-mixed = Vorrang hatte, wer am längsten auf eine Einladung wartet.
why-again = Das sind dieselben Leute wie zuvor.
why-from-role = Gesucht habe ich in { ROLE($roleId) }.
why-all-know = Alle kennen sich.
why-some-strangers = Manche kennen sich noch nicht.
why-cut-short = Die Suche wurde vorzeitig beendet, vielleicht gibt es also eine vertrautere Gruppe.

preview-send = Einladen
preview-send-privately = Privat senden
preview-post-open-call = Offene Einladung posten
preview-other-groups = Andere Gruppen
preview-mix = Durchmischen
preview-unmix = Vertrauteste zuerst
preview-swap = Jemanden austauschen
preview-add-people = Leute hinzufügen
preview-unnamed-guest = Ein Gast
preview-discard = Verwerfen
preview-picture = Übersicht
preview-hide-picture = Übersicht ausblenden
other-times = Andere Termine

preview-note =
    { $note ->
        [no-other-group] Eine andere Gruppe habe ich nicht, hier ist also wieder die vertrauteste.
        [no-replacement] Für diesen Platz passt sonst niemand, also habe ich nichts geändert.
        [nothing-to-mix] Auch mit Vorrang für länger nicht Eingeladene kommt dieselbe Gruppe heraus. **Andere Gruppen** zeigt den Rest.
       *[no-longer-holds] Seit meinem Vorschlag hat sich etwas geändert, also habe ich neu gesucht. Gesendet wurde nichts.
    }
preview-time-gave-way = ⚠️ Ich habe es verschoben, denn { $time } passt dieser Gruppe nicht.
preview-guests-gave-way = ⚠️ Damit das klappt, musste ich { USERS($userIds) } weglassen.
preview-not-yours = Das ist nicht deine Vorschau. Mit `/plan` bekommst du eine eigene.
preview-discarded = Verworfen. Niemand wurde gefragt.
preview-expired = Diese Vorschau ist abgelaufen, gesendet wurde nichts. Mit `/plan` bekommst du eine neue.
preview-changed = Die Vorschau hat sich kurz vor deinem Klick geändert. Das ist der aktuelle Stand.
preview-unknown-choice = Das steht in dieser Vorschau nicht zur Wahl. Wähl etwas anderes oder nutze `/plan` noch mal.

send-done = Die Einladung zu { TITLE($what) } ist raus. Mit `/plans` kannst du das Treffen verschieben, absagen oder wiederholen.
send-asked = Ich habe gefragt, welche Termine für { TITLE($what) } passen, und lege den besten fest, sobald die Antworten da sind. Ich gehe davon aus, dass dir alle passen, außer du wählst unten selbst.
send-delayed = { TITLE($what) } ist gespeichert. Discord nimmt gerade keine Nachrichten an, ich poste es, sobald es wieder geht.
send-no-group = Es gibt noch keine Gruppe zum Einladen. Wähl erst eine der Änderungen.
send-plan-gone = Das Treffen ist nicht mehr gespeichert. Nutze `/plan` noch mal.
send-blocked = AutoMod hat die Einladung auf diesem Server blockiert. Nutze `/plan` noch mal mit anderen Worten in `what` und `where`.
send-forbidden = Discord hat mich hier nicht posten lassen, daher wurde nichts gesendet. Bitte einen Admin, `/setup` zu prüfen, oder nimm einen anderen Kanal.
send-no-private-threads = Private Threads gibt es bei Discord nur in normalen Textkanälen. Plane in so einem oder sende es hier.

no-match-too-few-joined = **Es machen zu wenige mit**, um eine Gruppe von { $people } Leuten zu wählen. Unter **Leute hinzufügen** kannst du alle aus diesem Kanal wählen, auch wenn sie nicht mitmachen.
no-match-too-few-in-role = **Es machen zu wenige mit**, die diese Rolle haben und diesen Kanal sehen, um auf { $people } Leute zu kommen. Wähl unter **Leute hinzufügen** andere, auch wenn sie nicht mitmachen.
no-match-too-few-ties = **Zu wenige kennen sich** in deinem Umfeld für eine Gruppe von { $people } Leuten, soweit ich bisher weiß. Wähl jemanden unter **Leute hinzufügen** oder nenne Freunde mit `/me friend`.
no-match-organiser-busy = **Du hast da selbst keine Zeit,** laut deinen Zeiten und deinem Kalender. `/me show` zeigt deine Woche.
no-match-organiser-away = **An diesen Tagen bist du weg oder schon verplant.** `/me away` zeigt deine Abwesenheiten.
no-match-no-common-time = **Es gibt da keinen gemeinsamen Termin** für diese Leute.
no-match-no-group = **Ich habe keine { $people } Leute gefunden,** die sich da treffen könnten.
no-match-gave-up = **Die Suche wurde vorzeitig beendet**, bevor sie eine Gruppe von { $people } Leuten gefunden hat. Vielleicht gibt es trotzdem eine.
no-match-next =
    { $remedies ->
        [0] Du kannst aber offen einladen: Wer zuerst zusagt, bekommt einen Platz.
        [one] Mit der Änderung auf dem ersten Button finde ich eine Gruppe.
       *[other] Mit jeder Änderung auf den ersten { $remedies } Buttons finde ich eine Gruppe.
    }
no-match-open-call = Offen einladen
no-match-back = Zurück
no-match-worth-asking = Übliche Zeiten sind aber nur geschätzt, mit **Termine abfragen** findet sich also vielleicht doch einer.
no-match-would-ask = 👥 Ich würde { USERS($userIds) } fragen

remedy-attend = Ich kann trotzdem
remedy-unblock = Ohne { ALL($names) }
remedy-fewer = Weniger Leute: { $people }
remedy-shorter = Kürzer: { DURATION($minutes) }
remedy-later = Später: { $time }
remedy-wider =
    Größerer Kreis: { $reach ->
        [2] Freunde von Freunden
       *[other] auch entfernte Bekannte
    }
remedy-strangers = Auch Leute, die sich nicht kennen
remedy-fill = Mit anderen auffüllen
remedy-unnamed = Wähl du die Leute aus
