request-needs-title = Sag, was du vorhast, etwa `what: Brettspiele`.
request-fewest-above-most = `at-least` ist { $atLeast }, aber die Gruppe hat höchstens { $people } Plätze. Nimm `people: { $atLeast }` oder weniger bei `at-least`.
request-organiser-left-out = Bei deinem eigenen Treffen bist du immer dabei. Nimm deinen Namen aus `without` heraus.
request-group-too-large = Eine Gruppe hat höchstens { $most } Leute, dich mitgezählt. Nenn in `with` weniger.
request-named-and-left-out = { USER($userId) } steht in `with` und in `without`. Entscheide dich für eins.
request-names-avoided = { USER($userId) } steht auf deiner Meideliste. Nimm die Person aus `with` heraus oder ändere die Liste mit `/me avoid`.
request-names-role = `{ $option }` ist für Personen, nicht für Rollen. Gäste aus einer Rolle wählst du mit der Option `role`.
request-unknown-person = Ich weiß nicht, wer { QUOTE($typed) } ist. Tippe @ und wähl jede Person aus der Liste von Discord, etwa `{ $option }: @Anna @Ben`.
request-out-of-range = `{ $option }` ist eine ganze Zahl von { $least } bis { $most }, etwa `{ $option }: { $example }`.
request-time-passed = Der Zeitpunkt ist schon vorbei. Nutze `/plan` noch mal mit einem späteren `when`, etwa `when: morgen Abend`.
request-needs-role = Auf diesem Server planen nur Leute mit { ROLE($roleId) }. Frag jemanden davon oder einen Admin.
request-named-cannot-see =
    Dieser Kanal ist für { USERS($userIds) } nicht sichtbar. Plane in einem, den alle sehen, oder lass { $count ->
        [one] die Person
       *[other] diese Leute
    } weg.
request-names-bot =
    { USERS($userIds) } { $count ->
        [one] ist ein Bot
       *[other] sind Bots
    }, und Bots werden nie eingeladen. Nenn nur Menschen.
request-named-takes-none =
    { USERS($userIds) } { $count ->
        [one] hat
       *[other] haben
    } Einladungen eingeschränkt, daher geht das nicht. Ändere die Gästeliste. Eine Platzanfrage ist danach trotzdem möglich.
request-named-not-joined =
    { USERS($userIds) } { $count ->
        [one] macht
       *[other] machen
    } bei Convene nicht mit, und das ist auf diesem Server für Treffen nötig. Weise auf `/join` hin oder ändere die Gästeliste.
request-private-thread-too-large = Auf einem so großen Server erkenne ich nicht, wer in diesem privaten Thread ist. Nenn die Gäste in `with`.
request-member-too-fast = Du planst schneller, als ich erlaube. Warte ein paar Sekunden und versuch es dann noch mal.
request-server-too-fast = Hier planen gerade viele gleichzeitig. Warte ein paar Sekunden und versuch es dann noch mal.
request-solver-busy = Ich arbeite gerade an sehr vielen Treffen. Versuch es bitte in einer Minute noch mal.
request-too-many-plans = Bei dir stehen schon { $most } Treffen an. Sag erst eins mit `/plans` ab.

plan-with-title = Zusammen etwas planen
plan-with-what = Was?
plan-with-what-example = Brettspiele
plan-with-when = Wann?
plan-with-when-hint = Leer lassen für die nächsten 14 Tage.
plan-with-when-example = Freitagabend
plan-with-people = Wie viele Leute?
plan-with-people-hint = Leer lassen, wenn ihr zu zweit seid. Du kannst danach noch Leute hinzufügen.
form-plan-title = Ein Treffen planen
form-plan-who = Mit wem?
form-plan-who-hint = Auch Leute, die Convene nicht nutzen. Für freie Plätze schlage ich jemanden vor.
form-plan-people-hint = Dich mitgezählt. Leer lassen für 4 oder, wenn es mehr sind, für alle Gewählten.
form-plan-open-people-hint = Dich mitgezählt. Leer lassen für alle, die zusagen.

request-has-invite = Ein Treffen darf keine Einladung zu einem Discord-Server enthalten, weil AutoMod meine Nachrichten nicht prüft. Lass den Link weg und poste ihn selbst.
request-barred = Die Mods haben dich auf diesem Server fürs Planen gesperrt. Du kannst weiter auf Einladungen antworten und deine eigenen Treffen mit `/plans` absagen.

doubt-half-of-day = Die Uhrzeit kann in beiden Tageshälften liegen. Welche meinst du?
doubt-role = `with` ist für Personen, und Discord sagt mir nicht, wer eine Rolle hat. Ich kann unter denen wählen, die sie haben und beigetreten sind, wie mit der Option `role`.
doubt-all-of-role = Alle Beigetretenen aus { $role } ({ $count })
doubt-some-of-role = { $count } aus { $role } wählen
doubt-title = Der Titel sagt wohl, wann oder mit wem, und diese Vorschau richtet sich nicht danach. Der letzte Knopf tut es.
doubt-stretch = Ich habe { DURATION($minutes) } innerhalb dieser Tage gesucht. Meintest du die ganze Zeit?
doubt-whole-stretch = Die ganze Zeit planen
doubt-with = Mit { ALL($names) }
doubt-from-role = Gäste aus { $role }
doubt-expired = Diese Auswahl gilt nicht mehr. Nutze `/plan` noch mal.
