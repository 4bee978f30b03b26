preview-looked-at = Gesucht: { $reading } ({ $zone }).
preview-footer = { preview-looked-at } Niemand wird gefragt, bevor du sendest.
preview-organiser = { USER($userId) } (du)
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
preview-in-part = -# Der Titel klingt nach { preview-part }, also habe ich mich danach gerichtet.
preview-outside-part = -# Der Titel klingt nach { preview-part }, aber näher dran passt nichts.
preview-short-notice = -# ⚠️ Das ist weniger als ein Tag Vorlauf, weil später nichts passt.
preview-named-left-out =
    { $count ->
        [one] Bei einer der genannten Personen passt es nicht.
       *[other] Bei { $count } der genannten Personen passt es nicht.
    } Freie Plätze stehen trotzdem allen Genannten offen.
preview-range =
    Es findet statt, sobald { $atLeast } dabei sind{ $free ->
        [0] {""}
        [one] , und { $free } Platz bleibt offen
       *[other] , und { $free } Plätze bleiben offen
    }.
preview-group = 👥 { ALL($people) }
preview-unconfirmed = -# † Nicht durch einen aktuellen Kalender bestätigt, aber innerhalb der üblichen Zeiten.
no-looks-left = -# Den Kalender von { USERS($userIds) } habe ich ausgelassen, die Zeit kann also belegt sein. Ein Kalender erlaubt in 24 Stunden nur eine feste Zahl von Einblicken, und die für dich möglichen sind aufgebraucht.
preview-time-unknown = -# ‡ Macht bei Convene nicht mit, die Zeiten sind also unbekannt. Antworten geht trotzdem.
preview-open-call =
    {"**"}Offene Einladung:** { $seats ->
        [0] Alle Plätze gehen an die Leute, die du genannt hast. Andere können auf die Warteliste.
        [one] { $seats } Platz geht an die Person, die in diesem Kanal zuerst zusagt.
       *[other] { $seats } Plätze gehen an die, die in diesem Kanal zuerst zusagen.
    }

why-basis =
    { $basis ->
       *[closest] die vertrauteste Gruppe um dich herum, die gemeinsam Zeit hat
        [next] eine weitere vertraute Gruppe, die gemeinsam Zeit hat
        [swapped] die vertrauteste Gruppe nach deinem Tausch
        [mixed] eine vertraute Gruppe mit Vorrang für Leute, die länger nicht eingeladen waren
        [again] dieselben Leute wie zuvor, die wieder gemeinsam Zeit haben
        [cut-short] die vertrauteste Gruppe, die ich auf die Schnelle gefunden habe
    }
why-group = **Warum diese Gruppe:** { why-basis }.
why-group-from-role = **Warum diese Gruppe:** { why-basis }, aus { ROLE($roleId) }.
why-group-from-server = **Warum diese Gruppe:** { why-basis }, vom ganzen Server.
why-pair-knows = Ihr kennt euch.
why-all-named = **Warum diese Gruppe:** Das sind die Leute, die du genannt hast.
why-most-named = **Warum diese Gruppe:** so viele der Genannten, wie gemeinsam Zeit haben.
why-untied =
    Ich weiß noch nicht, wie gut du { USERS($userIds) } kennst: { $count ->
        [one] Für diesen Platz
       *[other] Für diese Plätze
    } fand sich niemand, den du kennst. Mit **Leute hinzufügen** setzt du stattdessen jemand anderen ein.
why-all-know = Alle kennen sich.
why-each-knows =
    { $known ->
        [0] Jemand darin kennt noch niemanden von den anderen.
        [one] Alle kennen mindestens eine der anderen Personen.
       *[other] Alle kennen mindestens { $known } der anderen.
    }
why-named-are-friends = Wen du genannt hast, zählt zu deinen Freunden.
why-cut-short = Die Suche wurde vorzeitig beendet, vielleicht gibt es also eine vertrautere Gruppe.

preview-send = Einladungen senden
preview-send-privately = In privatem Thread senden
preview-post-open-call = Offene Einladung posten
preview-other-groups = Andere Gruppen
preview-mix = Durchmischen
preview-unmix = Vertrauteste zuerst
preview-swap = Jemanden austauschen
preview-add-people = Leute hinzufügen
preview-unnamed-guest = Ein Gast
preview-discard = Verwerfen
other-times = Andere Termine

preview-note =
    { $note ->
        [no-other-group] Eine andere Gruppe habe ich nicht, hier ist also wieder die vertrauteste.
        [no-replacement] Für diesen Platz passt sonst niemand.
        [nothing-to-mix] Auch mit Vorrang für länger nicht Eingeladene kommt dieselbe Gruppe heraus. **Andere Gruppen** zeigt den Rest.
       *[no-longer-holds] Seit meinem Vorschlag hat sich etwas geändert, also habe ich neu gesucht. Gesendet wurde nichts.
    }
preview-not-yours = Das ist nicht deine Vorschau. Mit `/plan` bekommst du eine eigene.
preview-discarded = Verworfen. Niemand wurde gefragt.
preview-expired = Diese Vorschau ist abgelaufen, gesendet wurde nichts. Mit `/plan` bekommst du eine neue.
preview-changed = Die Vorschau hat sich kurz vor deinem Klick geändert. Das ist der aktuelle Stand.
preview-unknown-choice = Das steht in dieser Vorschau nicht zur Wahl. Wähl etwas anderes oder nutze `/plan` noch mal.

send-done = Die Einladung zu { TITLE($what) } ist raus. Mit `/plans` kannst du das Treffen verschieben, absagen oder wiederholen.
send-asked = Ich habe gefragt, welche Termine für { TITLE($what) } passen, und lege den besten selbst fest. Solange du nicht selbst wählst, gehe ich davon aus, dass dir alle passen.
send-delayed = { TITLE($what) } ist gespeichert. Discord nimmt gerade keine Nachrichten an, ich poste es, sobald es wieder geht.
send-no-group = Es gibt noch keine Gruppe zum Einladen. Wähl erst eine der Änderungen.
send-plan-gone = Das Treffen ist nicht mehr gespeichert. Nutze `/plan` noch mal.
send-blocked = AutoMod hat die Einladung auf diesem Server blockiert. Nutze `/plan` noch mal mit anderen Worten in `what` und `where`.
send-forbidden = Discord hat mich hier nicht posten lassen, daher wurde nichts gesendet. Bitte einen Admin, `/setup` zu prüfen, oder nimm einen anderen Kanal.
send-no-private-threads = Private Threads gibt es bei Discord nur in normalen Textkanälen. Plane in so einem oder sende es hier.

no-match-too-few-joined = **Es machen zu wenige mit**, um eine Gruppe von { $people } Leuten zu wählen. Unter **Leute hinzufügen** kannst du alle aus diesem Kanal wählen, auch wenn sie nicht mitmachen.
no-match-too-few-in-role = **Es machen zu wenige mit**, die diese Rolle haben und diesen Kanal sehen, um auf { $people } Leute zu kommen. Wähl unter **Leute hinzufügen** andere, auch wenn sie nicht mitmachen.
no-match-too-few-ties = **Zu wenige kennen sich** in deinem Umfeld für eine Gruppe von { $people } Leuten, soweit ich bisher weiß. Wähl jemanden unter **Leute hinzufügen** oder nenne Freunde mit `/me friend`.
no-match-organiser-busy = **Es gibt keinen gemeinsamen Termin**, weil du da selbst nicht { DURATION($minutes) } am Stück Zeit hast. `/me show` zeigt deine Woche, `/me hours` ändert deine üblichen Zeiten.
no-match-no-common-time = **Es gibt keinen gemeinsamen Termin**: Ich habe keine { $people } Leute gefunden, die sich da für { DURATION($minutes) } treffen können.
no-match-gave-up = **Die Suche wurde vorzeitig beendet**, bevor sie eine Gruppe von { $people } Leuten gefunden hat. Vielleicht gibt es trotzdem eine.
no-match-next =
    { $remedies ->
        [0] Du kannst aber offen einladen: Wer zuerst zusagt, bekommt einen Platz.
        [one] Mit dieser Änderung findet sich eine Gruppe, das habe ich geprüft.
       *[other] Mit jeder dieser Änderungen findet sich eine Gruppe, das habe ich geprüft.
    }
no-match-open-call = Offen einladen
no-match-worth-asking = Übliche Zeiten sind aber nur geschätzt, mit **Termine abfragen** findet sich also vielleicht doch einer.

remedy-attend = Ich kann trotzdem
remedy-unblock = Ohne { ALL($names) }
remedy-fewer = Weniger Leute: { $people }
remedy-shorter = Kürzer: { DURATION($minutes) }
remedy-later = Später: { $reading }
remedy-wider =
    Größerer Kreis: { $reach ->
        [2] Freunde von Freunden
       *[other] auch entfernte Bekannte
    }
remedy-strangers = Mehr Unbekannte: je bis zu { $strangers }
remedy-fill = Mit anderen auffüllen
remedy-unnamed = Genannte sind kein Muss
