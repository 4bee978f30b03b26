provider-name =
    { $provider ->
       *[google] Google Kalender
        [outlook] Outlook
        [icloud] iCloud
        [proton] Proton Calendar
        [nextcloud] Nextcloud
        [fastmail] Fastmail
    }
provider-steps =
    { $provider ->
       *[google] im Browser das Menü des Kalenders › Einstellungen und Freigabe › Privatadresse im iCal-Format
        [outlook] Einstellungen › Kalender › Freigegebene Kalender › Kalender veröffentlichen › Kann anzeigen, wann ich beschäftigt bin › der ICS-Link
        [icloud] das Teilen-Symbol neben dem Kalender › Öffentlicher Kalender › Link kopieren
        [proton] Einstellungen › Kalender › der Kalender › Außerhalb von Proton teilen › Link erstellen › Eingeschränkte Ansicht
        [nextcloud] das Teilen-Menü des Kalenders › Link teilen › Link kopieren
        [fastmail] Einstellungen › Kalender › Bearbeiten & teilen › Frei/Gebucht anhaken › Link kopieren, dann speichern
    }
provider-google-caveat = Google markiert neue ganztägige Termine als frei. Stell einen Urlaub also auf „Beschäftigt“, damit er zählt.
provider-outlook-caveat = Outlook markiert neue ganztägige Termine als frei und veröffentlicht eventuell nur die nächsten sechs Monate.
provider-proton-caveat = Proton braucht bis zu acht Stunden, um eine Änderung zu veröffentlichen.
provider-nextcloud-caveat = Nextcloud lässt private Termine im Link weg, sie zählen also nicht.

feed-advice-provider = So bekommst du bei { provider-name } den richtigen Link: { $steps }.
feed-advice-any-link = Such in den Freigabe-Einstellungen deines Kalenders nach einem Link namens iCal, ICS oder Abonnieren, der sich ohne Anmeldung öffnet.
feed-advice-export = Exportiere eine .ics-Datei aus deiner Kalender-App und nimm die.
feed-advice-upload-again = Lade die Datei noch einmal hoch.
feed-advice-rota = Gib jeder Zeile eines Dienstplans Datum und Uhrzeiten, etwa `Spät,2027-03-02,14:00,2027-03-02,22:00`, unter der Kopfzeile `Subject,Start Date,Start Time,End Date,End Time`.

feed-not-a-link = Das ist kein Kalenderlink. Er sollte mit https oder webcal beginnen, wie `https://example.org/calendar.ics`.
feed-link-has-password = Der Link enthält einen Benutzernamen oder ein Passwort, und das nimmt Convene nicht an. { $advice }
feed-link-is-page = Der Link öffnet eine Webseite, keinen Kalender. { $advice }
feed-not-encrypted = Der Link ist unverschlüsselt oder führt zu einem unverschlüsselten. Nimm einen, der mit https oder webcal beginnt.
feed-private-address = Der Link führt zu einer privaten Adresse. Nimm einen öffentlichen https-Link oder bitte die Person, die Convene betreibt, den Host in `FEED_ALLOW_HOSTS` einzutragen.

feed-slow-down = Der Kalenderserver ist ausgelastet und bittet um eine Pause (Fehler { $status }). Versuch es später noch mal.
feed-server-error = Der Kalenderserver hat ein Problem (Fehler { $status }). Versuch es später noch mal.
feed-outlook-error = Outlook wollte den Kalender nicht senden (Fehler 500). Veröffentliche ihn erneut für einen neuen ICS-Link, oder öffne den Link im Browser und lade die Datei mit `/calendar upload` hoch. Klappt es nur dort, bitte die Person, die Convene betreibt, `FEED_USER_AGENT` auf den Wert eines Browsers zu setzen.
feed-needs-sign-in = Der Link verlangt eine Anmeldung oder ist nicht mehr freigegeben (Fehler { $status }). { $advice }
feed-not-found = Unter dem Link gibt es keinen Kalender (Fehler { $status }). Vielleicht wurde er zurückgesetzt. { $advice }
feed-odd-status = Der Server hat keinen Kalender gesendet (Status { $status }). { $advice }
feed-too-many-redirects = Der Link leitet mehr als { $limit }-mal weiter. { $advice }
feed-too-slow = Der Download des Kalenders hat länger als { $seconds } Sekunden gedauert. Versuch es später noch mal.
feed-download-damaged = Der Download ist abgebrochen oder beschädigt, es könnten also Termine fehlen. Versuch es später noch mal.
feed-unknown-host = Einen Server mit diesem Namen gibt es nicht. Prüf, ob du den ganzen Link kopiert hast.
feed-bad-certificate = Der Kalenderserver hat kein gültiges https-Zertifikat. Prüf den Link oder sag denen Bescheid, die ihn betreiben.
feed-unreachable = Der Kalenderserver war nicht erreichbar. Prüf den Link oder versuch es später noch mal.
feed-restarting = Ich starte gerade neu. Versuch es bitte in einer Minute noch mal.
feed-overloaded = Ich lese gerade mehrere große Kalender. Versuch es bitte in einer Minute noch mal.
feed-own-fault = Beim Lesen ist bei mir etwas schiefgegangen.

feed-too-large = Der Kalender ist größer als { $megabytes } MB. Nimm einen, der nur deine eigenen Termine enthält.
feed-too-complex = Der Kalender ist zu aufwendig zu lesen. Nimm einen, der nur deine eigenen Termine enthält.
feed-too-frequent = Die Termine in diesem Kalender wiederholen sich zu oft: mehr als { $limit }-mal. Entferne alle, die sich im Sekunden- oder Minutentakt wiederholen, und versuch es noch mal.
feed-empty = Das ist kein Kalender, da steht nichts drin. { $advice }
feed-zip = Das ZIP-Archiv ist beschädigt oder passwortgeschützt. Entpacke es und nimm die .ics-Datei darin. { $advice }
feed-zip-without-calendar = Das ZIP-Archiv enthält keine .ics-Datei. Falls es eine Tabelle ist, speichere sie zuerst als CSV. { $advice }
feed-web-page = Das ist eine Webseite, kein Kalender. { $advice }
feed-other-format = Das ist weder ein Kalender im iCalendar-Format (.ics) noch eine CSV-Datei mit den Spalten `Datum`, `Beginn` und `Ende`. { $advice }
feed-cut-off = Der Kalender bricht vor dem Ende ab, es könnten also Termine fehlen. { $advice }
feed-date = { $date }. { $month }
feed-unclear-dates = { QUOTE($written) } in Zeile { $line } kann der { $dayFirst } oder der { $monthFirst } sein. Schreib die Daten wie `2027-03-02`.
feed-mixed-dates = In Zeile { $dayFirstLine } steht der Tag vor dem Monat, in Zeile { $monthFirstLine } aber der Monat zuerst. Schreib alle Daten gleich, etwa `2027-03-02`.
feed-no-readable-event = Kein Termin in diesem Kalender ist lesbar. { $warning } { $advice }

feed-warning-no-events = Der Kalender enthält keine Termine. Prüf, ob es der richtige ist.
feed-warning-broken-events =
    { $count ->
        [one] 1 Termin (Zeile { $lines }) wurde ausgelassen, weil Beginn oder Ende fehlt oder unmöglich ist.
       *[other] { $figures } Termine (Zeilen { $lines }) wurden ausgelassen, weil Beginn oder Ende fehlt oder unmöglich ist.
    }
feed-warning-broken-repeats =
    { $count ->
        [one] Bei 1 Termin (Zeile { $lines }) war die Wiederholung nicht lesbar, manche Tage könnten also falsch sein.
       *[other] Bei { $figures } Terminen (Zeilen { $lines }) war die Wiederholung nicht lesbar, manche Tage könnten also falsch sein.
    }
feed-warning-unknown-zone = Die Zeitzone { $unknown } kenne ich nicht, daher gilt für diese Zeiten { $used }.

feed-label-link = Kalender
feed-label-upload = Hochgeladene Datei
feed-label-numbered = { $label } { $number }

feed-too-many = Du hast { $limit } Kalender, mehr geht nicht. Entferne erst einen mit `/calendar unlink`.
feed-removed = Der Kalender wurde entfernt. `/calendar list` zeigt, welche du hast.
feed-refreshing-too-often = Deine Kalender wurden gerade erst aktualisiert. Versuch es in { $seconds } s noch mal.
feed-adding-too-often = Das sind viele Kalender in kurzer Zeit. Versuch es in { $seconds } s noch mal.

feed-notice-failing = Ich konnte deinen Kalender { QUOTE($label) } nicht aktualisieren und nutze die letzte brauchbare Kopie. { $cause } Mit `/calendar refresh` versuche ich es sofort wieder.
feed-notice-running-out = Was ich aus { QUOTE($label) } gelesen habe, reicht nicht mehr weit, und danach gilt deine Zeit als belegt. Ersetze den Kalender über `/calendar upload` oder entferne ihn mit `/calendar unlink`.
feed-notice-warnings = Zu deinem Kalender { QUOTE($label) }: { $warnings }
