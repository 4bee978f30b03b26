group-heading = Gruppe { $number }
groups-lead = Die Gruppen für { TITLE($what) } am { $when }:
groups-changed = Deine Gruppe für { TITLE($what) } am { $when } ist jetzt:
groups-short-of = Für eine weitere Gruppe fehlt noch: { ALL($missing) }.
notice-left-over = Bei { TITLE($what) } am { $when } hat noch keine Gruppe Platz für dich. Ich sage Bescheid, wenn sich das ändert.
notice-left-over-no-time = Diesmal habe ich bei { TITLE($what) } keine Gruppe für dich gefunden. Es hilft, mehr Termine zu wählen.
invitation-of-group = **{ $group }** von { TITLE($what) }: { USERS($userIds) }.
invitation-all-picked = Diesen Termin habt ihr alle gewählt.
question-split =
    { TITLE($what) } ist jetzt in { $count ->
        [one] eine Gruppe
       *[other] { $count } Gruppen
    } aufgeteilt, jede mit eigenem Termin und eigener Einladung.
question-deadline-groups = Am { TIME($deadline, style: "f") } teile ich alle, die geantwortet haben, in Gruppen mit eigenem Termin ein.
question-deadline-mixed = Am { TIME($deadline, style: "f") } teile ich alle, die geantwortet haben, in kleine Gruppen mit neuen Gesichtern ein, jede mit eigenem Termin.
tally-split = Gruppen: { $count }.
seat-me-with = Gruppenwunsch
seat-me-lead = Falls { TITLE($what) } in Gruppen aufgeteilt wird: Wen hättest du gern in deiner? Wähle bis zu drei. Das sieht niemand.
seat-me-saved = Gespeichert. Ich lasse euch zusammen, wo es geht, und niemand sieht das.
seat-me-sign-up-first = Melde dich zuerst an, mit **Bin dabei** oder indem du Termine wählst. Dann kannst du sagen, zu wem du möchtest.
split-button = In Gruppen aufteilen
split-lead =
    { TITLE($what) } ergibt { $count ->
        [one] eine Gruppe
       *[other] { $count } Gruppen
    }. Nur du siehst das, bis du es postest.
split-none = Die bisherigen Anmeldungen ergeben keine Gruppe dieser Größe. Probiere eine andere Größe oder warte auf mehr.
split-too-small = Für die nötigen Rollen braucht jede Gruppe { $people } Leute. Wähle größere Gruppen.
split-left-over = **Ohne Gruppe ({ $count })**: { $names }
split-size = Gruppengröße
split-size-exact = Gruppen zu { $most }
split-size-range = Gruppen zu { $fewest } bis { $most }
split-mix = Leute mischen
split-unmix = Freunde zusammenlassen
split-post = Gruppen posten
split-posted = Die Gruppen sind gepostet. Wenn jemand später zusagt oder absagt, passe ich sie an.
split-posted-as-plans = Jede Gruppe hat jetzt einen eigenen Plan. Mit `/plans` verwaltest du sie.
split-outdated = Die Antworten haben sich geändert, deshalb habe ich nichts gepostet. So sehen die Gruppen jetzt aus.
split-move = Jemanden umsetzen
split-move-lead = In welche Gruppe soll { USER($userId) }?
split-move-to = Umsetzen in
split-move-beside = Umsetzen in die Gruppe von
split-moved = { USER($userId) } ist jetzt in Gruppe { $number }.
split-swapped = { USER($userId) } ist jetzt in Gruppe { $number }. Damit die Gruppen aufgehen, nimmt { USER($swappedId) } den alten Platz ein.
split-not-signed-up = { USER($userId) } gehört nicht zu diesen Anmeldungen. Wähle jemanden, der hier steht.
split-every-round = Jede Runde aufteilen
split-auto = Später für mich aufteilen
split-auto-stop = Nicht mehr automatisch aufteilen
split-auto-before = Ich poste die Gruppen selbst, drei Stunden vor Beginn.
split-auto-at-deadline = Ich poste die Gruppen selbst, wenn die Antwortfrist endet.
split-auto-stopped = Ich poste Gruppen nicht mehr von selbst.
groups-draft-changed = Diese Gruppen sind nicht mehr aktuell. Drücke **Verwalten** und dann **In Gruppen aufteilen**.
groups-none-to-post = Es gibt noch keine Gruppe zum Posten. Probiere eine andere Größe oder warte auf mehr Anmeldungen.
groups-move-impossible = Ich kann { USER($userId) } nicht so dorthin setzen, dass beide Gruppen aufgehen. Probiere eine andere Gruppe oder Größe.
introductions-start = Kennenlernrunden starten
introductions-title = Kennenlernrunde
introductions-started = Ich frage hier jetzt alle zwei Wochen nach passenden Terminen und teile alle, die antworten, in Gruppen zu 3 bis 4 ein, die sich noch nicht kennen. Du bist nur dabei, wenn du auch antwortest.
introductions-running = Die Kennenlernrunden laufen schon, in { CHANNEL($channelId) }. Unter **Verwalten** kannst du sie pausieren oder beenden.
introductions-explained = Kennenlernrunden: kleine Gruppen, alle 14 Tage.
ask-me-organiser = Du organisierst diese Serie und musst dich nicht dafür eintragen. `/plans` zeigt immer die nächste Runde.
