fault-storage = Ich erreiche meinen Speicher gerade nicht und konnte das deshalb nicht bestätigen. Versuch es bitte in einer Minute noch mal.
fault-permission = Dafür fehlt mir hier eine Berechtigung. Admins sehen mit `/setup` in diesem Kanal, welche.
fault-unknown = Bei mir ist etwas schiefgegangen. Versuch es bitte noch mal und sag einem Admin Bescheid, falls es öfter passiert.
fault-form-too-late = Das hat zu lange gedauert, Discord konnte das Formular nicht mehr öffnen. Versuch es bitte noch mal.
fault-reply-lost = Discord wollte meine Antwort nicht anzeigen, aber falls du etwas geändert hast, ist es gespeichert. `/plans` und `/me show` zeigen den Stand.
fault-file-refused = Discord nimmt hier gerade keine Dateien an, daher kommt das ohne Datei.
working = ⏳ Bin dran …
refused-restarting = Ich starte gerade neu und habe das deshalb nicht erledigt. Versuch es bitte in einer Minute noch mal.
refused-too-fast = Da komme ich nicht hinterher. Warte ein paar Sekunden und versuch es dann noch mal.
refused-unknown-command = Diesen Befehl oder Button kenne ich nicht. `/help` zeigt, was ich kann.
refused-unreadable-control = Diesen Button oder dieses Menü kann ich nicht lesen, vielleicht ist es veraltet. Nichts wurde geändert. Nutze den Befehl noch mal.
refused-not-on-server = Das geht nur im Kanal eines Servers, zu dem Convene hinzugefügt wurde. Versuch es dort.
refused-bot-not-added = Dieser Server hat meine Befehle, aber nicht mich. Wer die Berechtigung **Server verwalten** hat, kann [Convene hinzufügen](<{ $url }>).
refused-unseen-thread = Ich bin nicht in diesem Thread. Ist er privat, erwähne darin { USER($botId) }, damit ich hineinkomme, und versuch es noch mal. Sonst brauche ich **Kanal ansehen** in seinem Kanal.
refused-not-joined = Du machst noch nicht mit. Nutze zuerst `/join`, etwa `/join timezone: Berlin`.
refused-bot-permissions = Ich brauche in { CHANNEL($channelId) } die Berechtigung für { ALL($permissions) }. Bitte einen Admin darum oder nimm einen anderen Kanal.

button-back = Zurück
button-more = Mehr
button-less = Weniger
button-undo = Rückgängig
emphasised = **{ $text }**

unknown-person = jemand
unknown-role = eine Rolle
unknown-channel = ein Kanal

permission =
    { $permission ->
       *[ViewChannel] Kanal ansehen
        [SendMessages] Nachrichten senden
        [SendMessagesInThreads] Nachrichten in Threads senden
        [EmbedLinks] Links einbetten
        [AttachFiles] Dateien anhängen
        [AddReactions] Reaktionen hinzufügen
        [ReadMessageHistory] Nachrichtenverlauf anzeigen
        [Connect] Verbinden
        [CreatePublicThreads] Öffentliche Threads erstellen
        [CreatePrivateThreads] Private Threads erstellen
        [CreateEvents] Events erstellen
    }

refused-member-permissions = Ich tue nur, was du auch selbst dürftest, und dir fehlt in { CHANNEL($channelId) } die Berechtigung für { ALL($permissions) }. Nimm einen anderen Kanal oder frag einen Admin.
names-below = Unten genannt:
