join-button = Ich mache mit
join-what-is-stored = Was gespeichert wird
join-consent-counting = Solange das Zählen an ist, zähle ich, wie oft Leute, die mitmachen, einander antworten, sich erwähnen, aufeinander reagieren, chatten, zusammen im Sprachkanal sind oder zu Treffen gehen, auch im jüngsten Verlauf, wenn ein Admin es erlaubt. Ich lese nie, was du schreibst. `/me forget` löscht alles.
join-consent-not-counting = Ich speichere deine Zeitzone, deine Zeiten und die Freunde, die du nennst. Deine Nachrichten lese ich nie, und bevor ich sie zähle, würde ich dich fragen. `/me forget` löscht alles.
join-small-print = -# Ich speichere deine Zeitzone und deine Zeiten. Wo das Zählen an ist, zähle ich, wie oft du mit anderen zu tun hast, auch im jüngsten Verlauf, lese aber nie, was du schreibst. `/me forget` löscht alles.
join-is-it = **Ist es bei dir gerade { $time }?** Dann reicht ein Klick. Wenn nicht, oder um deine Zeiten festzulegen, drück **Ich mache mit**.
join-yes = Ja, es ist { $time }
join-offer = Antworten kannst du immer, auch ohne mitzumachen. Wenn du mitmachst, kann ich dich für Treffen deiner Freunde vorschlagen, zu Zeiten, die dir passen.
join-to-befriend = Um Freunde zu nennen, musst du mitmachen. Danach füge ich sie sofort hinzu.
join-to-plan = Um zu planen, musst du mitmachen. Danach geht es direkt mit deinem Treffen weiter.
join-to-answer = Auf diesem Server sind Treffen nur für Leute, die mitmachen. Mach mit, dann gebe ich deine Antwort sofort weiter.
join-needs-zone = Ich brauche zuerst deine Zeitzone, etwa `/join timezone: Berlin`.
join-still-erasing = Ich lösche deine Daten noch. Versuch es in einer Minute noch mal.
joined-first-time = Schön, dass du mitmachst! Ich kann dich hier jetzt für Treffen vorschlagen.
joined-again = Du machst hier schon mit. Das ist der aktuelle Stand:
joined-next-steps = `/me hours` ändert das, und `/plan` bringt eine Gruppe zusammen.
counting-turned-on = **Das Zählen ist hier jetzt an**, damit ich Leute vorschlagen kann, die sich kennen. Du machst bisher ohne mit, also zähle ich nichts von dir, bis du zustimmst. Planen kannst du so oder so.
counting-agree = Einverstanden
counting-decline = Nein, danke
counting-agreed = Danke. Ich lerne hier jetzt aus deinen Kontakten, wen du kennst.
counting-declined = Von dir wird hier nichts gezählt. Falls du es dir anders überlegst, fragt `/join` noch mal.

form-join-title = Bei Convene mitmachen
form-hours-title = Deine üblichen Zeiten
form-zone = Zeitzone
form-zone-hint = Eine Stadt in deiner Nähe oder deine aktuelle Uhrzeit.
form-zone-is-it = Ist es bei dir { $time }? Dann lass das leer. Sonst gib eine Stadt oder die Uhrzeit ein.
form-boxes = Wann hast du meistens Zeit?
form-box =
    { $box ->
        [weekday-mornings] Werktags vormittags
        [weekday-afternoons] Werktags nachmittags
       *[weekday-evenings] Werktags abends
        [weekend-days] Am Wochenende tagsüber
        [weekend-evenings] Am Wochenende abends
        [late-nights] Spätnachts
    }, { $hours }
form-zone-example = Berlin
form-hours = Übliche Zeiten
form-hours-hint-new = Nur falls die Kästchen nicht passen. Dann gilt stattdessen, was du hier eingibst.
form-hours-hint-change = Wann du meistens Zeit hast. Lass es leer, um nichts zu ändern.
form-hours-example = Mo-Fr 18-23 Uhr, am Wochenende 10-23 Uhr

habits-zone = **Zeitzone:** { $zone }
habits-hours = **Übliche Zeiten:** { $hours }
habits-default-hours = **Übliche Zeiten:** { $hours } (Standard)

card-post = Mitmach-Karte posten
card-title = Lust, eingeladen zu werden?
card-body = Convene findet Leute, die sich kennen, und einen Termin, an dem alle Zeit haben. Mach mit, dann kannst du mit `/plan` Treffen planen und wirst für die Treffen anderer vorgeschlagen.
card-consent-heading = Dem stimmst du zu
card-posted = Die Mitmach-Karte ist gepostet. Hefte sie an, dann finden auch Neue sie.
card-wrong-channel = Hier kann ich nicht posten. Versuch es in einem Textkanal.
card-bot-cannot-post = Mir fehlt in diesem Kanal die Berechtigung für { ALL($permissions) }. Ein Admin kann sie erteilen, oder du nimmst einen anderen Kanal.
card-too-soon = Die Mitmach-Karte wurde gerade erst gepostet. Du kannst sie { TIME($nextAt, style: "R") } wieder posten.

help-title = Was hast du vor?
help-commands =
    {"**"}Essen mit Freunden**
    `/plan what: Abendessen with: @Ben @Eva`
    {"**"}Eine Kampagne, wann es passt**
    `/plan what: D&D with: @Ben @Eva needs: @Jan when: jede Woche`
    {"**"}Ein Clubabend für alle**
    `/plan what: Clubabend open: True when: jeden Donnerstag 19 Uhr`
    {"**"}Eine Reise**
    `/plan what: Reise with: @Ben duration: 2 Tage when: nächste 3 Monate`
help-for-you =
    `/plans` zeigt, was ansteht.
    `/join` lässt mich dich vorschlagen.
    `/me away`, `/calendar link` und `/calendar upload` sperren Zeiten.
    `/me avoid` hält dich von jemandem fern.
    `/me forget` löscht deine Daten.
help-ties-heading = Woher ich weiß, wen du kennst
help-ties-counting = Von den Freunden, die du mit `/me friend` nennst, und aus Antworten, Erwähnungen, Reaktionen, Hin-und-her-Chatten, Zeit im Sprachkanal und gemeinsamen Treffen, sofern beide mitmachen. Es muss gegenseitig sein und verblasst mit der Zeit. Niemand bekommt je eine Punktzahl zu sehen.
help-ties-not-counting = Nur von den Freunden, die du mit `/me friend` nennst. Das Zählen ist hier aus.
help-stored-heading = Was gespeichert wird
help-stored =
    Bis du mitmachst: nur deine ID und deine Antworten bei Treffen, für die du genannt wirst oder auf die du antwortest, deine Meideliste und `/me invitations`, falls du sie einstellst, und einen Tag lang, wie oft dich jemand angepingt hat.
    Sobald du mitmachst: deine Zeitzone, Zeiten und Abwesenheiten, deine Freundes- und Meideliste, die Links und belegten Zeiten deiner Kalender, deine Treffen{ $counting ->
        [on] {" "}und ein verblassender Zähler, wie oft du mit jedem anderen Mitglied zu tun hast
       *[off] {""}
    }.
    Alles ist verschlüsselt. Nie gespeichert wird, was du schreibst oder wie deine Kalendertermine heißen.
help-privacy-heading = Deine Privatsphäre
help-privacy = Niemand sonst sieht deinen Kreis, deine Meideliste oder was in deinem Kalender steht. Wer mit dir plant, erfährt aber einige Zeiten, zu denen du kannst. `/me export` gibt dir alle deine Daten, `/me forget` löscht sie. Beides geht auch per Direktnachricht an mich.
help-policy-button = Datenschutz
help-policy-attached = Hier ist die Datenschutzerklärung (auf Englisch).
