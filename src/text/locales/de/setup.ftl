welcome =
    {"**"}Hallo, ich bin Convene.** Ich finde Leute, die sich kennen, und einen Termin, an dem alle Zeit haben.
    Probiert `/plan` aus. Eure Gäste müssen dafür nicht mitmachen. Mehr unter `/help`.
welcome-admins = **Für Admins:** Um zu lernen, wer wen kennt, kann ich Antworten zwischen Leuten zählen, die mitmachen, bis zu { $days } Tage zurück. Was jemand geschrieben hat, lese ich nie. Das gilt für alle Kanäle, die ich sehe, außer ihr nehmt unter **Einrichten** welche aus.
welcome-admins-not-counting = **Für Admins:** Ein Klick postet eine Karte zum Mitmachen, damit ich Mitglieder für Treffen vorschlagen kann.
welcome-start = Karte posten und Verlauf lesen
welcome-done =
    { $history ->
        [read] Die Mitmach-Karte ist gepostet, und für alle, die mitmachen, lese ich binnen einer Minute den jüngsten Verlauf.
       *[unread] Die Mitmach-Karte ist gepostet.
    } Hefte sie an, dann finden auch Neue sie. Die übrigen Einstellungen gibt es unter `/setup`.
welcome-set-up = Einrichten

setup-needs-admin = Zum Einrichten brauchst du die Berechtigung „Server verwalten“. Um selbst mitzumachen, nutze `/join`.
setup-unknown-setting = Diese Einstellung kenne ich nicht. Nutze `/setup` noch mal.
setup-title = Convene einrichten
setup-refresh = Aktualisieren

setup-permissions-complete = Hier habe ich alle nötigen Rechte.
setup-permissions-missing = ⚠️ Was mir in diesem Kanal fehlt: **{ ALL($permissions) }**. Erlaube das meiner Rolle unter Servereinstellungen → Rollen oder in den Berechtigungen des Kanals.

setup-members =
    { $count ->
        [one] { $count } Mitglied macht
       *[other] { $count } Mitglieder machen
    } mit.

setup-counting-heading = Zählen
setup-counting-on = **An.** Ich zähle Kontakte aller, die mitmachen, lese aber nie mit.
setup-counting-off = **Aus.** Ich plane mit den Freunden, die Mitglieder mit `/me friend` nennen. Schaltest du es ein, frage ich erst alle, die inzwischen dazugekommen sind.
setup-counting-off-everywhere = **Aus** auf allen Servern, so will es die Person, die diesen Bot betreibt. Ich plane mit den Freunden, die Mitglieder mit `/me friend` nennen.
setup-counting-ignored = Ignoriert: { CHANNELS($channelIds) }.
setup-counting-turn-on = Zählen einschalten
setup-counting-turn-off = Zählen ausschalten
setup-counting-keep = Weiter zählen
setup-counting-confirm-off = Das Ausschalten **löscht auch alles bisher Gezählte** auf diesem Server. Die Mitglieder, ihre Zeiten und die genannten Freunde bleiben, und `/plan` funktioniert damit weiter.
setup-ignore-menu = Zu ignorierende Kanäle und Kategorien
setup-ignore-explained = In den gewählten zähle ich nichts, auch nicht in ihren Threads.
setup-page-channels = Kanäle ignorieren

setup-history-heading = Jüngster Verlauf
setup-history-read = Verlauf lesen
setup-history-stop = Verlauf nicht mehr lesen
setup-history-offer = Ich kann auch Antworten der letzten { $days } Tage zählen, und was ich offline verpasse.
setup-history-stopped = **Gestoppt.** { setup-history-offer }
setup-history-message-count =
    { $messages ->
        [one] { $messages } Nachricht
       *[other] { $messages } Nachrichten
    }
setup-history-channel-count =
    { $channels ->
        [one] { $channels } Kanal
       *[other] { $channels } Kanälen
    }
setup-history-reading = **Ich lese …** Bisher { setup-history-message-count }, { $done } von { setup-history-channel-count } fertig.
setup-history-unreadable = ⚠️ Ich kann keinen Kanal lesen. Gib mir **Kanal ansehen** und **Nachrichtenverlauf anzeigen** und drück dann „Aktualisieren“.
setup-history-awaits-members = **Erlaubt.** Ich fange an, sobald zwei Mitglieder mitmachen.
setup-history-starting = **Es geht los …**
setup-history-done =
    {"**"}Fertig** { TIME($finishedAt, style: "R") }: { setup-history-message-count } in { setup-history-channel-count }. { $newcomers ->
        [waiting] Für die neuesten Mitglieder hole ich das gleich nach.
       *[none] Für alle, die später mitmachen, hole ich das nach.
    }
setup-history-needs-counting = Das Zählen ist auf diesem Server aus, den Verlauf zu lesen bringt also nichts. Schalte es erst ein.

setup-planners-heading = Wer plant
setup-planners-everyone = Alle. Wähl unten eine Rolle, um das einzuschränken.
setup-planners-role = Admins und Mitglieder mit { ROLE($roleId) }.
setup-planners-role-deleted = ⚠️ Nur Admins, weil die gewählte Rolle gelöscht wurde. Wähl eine andere und entferne sie wieder, wenn alle planen dürfen.
setup-planners-menu = Wer planen darf (leer für alle)

setup-language = Ich poste auf **{ $language }**.
setup-page-language = Sprache
setup-language-menu = Sprache öffentlicher Nachrichten
setup-language-automatic = Wie die Discord-Sprache des Servers

setup-guests-heading = Wer Gast sein darf
setup-guests-anyone = Alle, ob sie mitmachen oder nicht.
setup-guests-joined-only = Nur Mitglieder, die mitmachen.
setup-guests-keep-to-joined = Nur wer mitmacht
setup-guests-allow-anyone = Alle als Gast zulassen

setup-moderation = AutoMod prüft in meinen Nachrichten keine Titel, Orte oder Notizen von Mitgliedern.
