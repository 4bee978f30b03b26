command-help = Wie Convene funktioniert, was es speichert, und die Datenschutzerklärung
command-join = Mach mit: Lass dich zu deinen Zeiten für Treffen vorschlagen und plane selbst. Mehr unter /help
command-setup = Richte Convene auf diesem Server ein: Mitmach-Karte, Zählen, Verlauf und wer planen darf
command-plans = Sieh dir deine nächsten Treffen an. Eigene kannst du verschieben, absagen oder wiederholen

option-timezone = Eine Stadt in deiner Nähe, eine Zone wie Europe/Berlin oder deine aktuelle Uhrzeit
option-hours = Wann du meistens Zeit hast, z. B. werktags 18-23 Uhr, am Wochenende 10-23 Uhr

command-plan = Finde die vertrauteste Gruppe, die gemeinsam Zeit hat, und den Termin dazu
option-what = Was du vorhast, z. B. Brettspiele
option-people = Wie viele höchstens, dich mitgezählt (Standard: 4)
option-at-least = Ab so vielen Leuten findet es statt, auch wenn nicht alle Genannten können
option-duration = Wie lange, z. B. 90 Minuten oder 2 Tage (Standard: 2 Stunden)
option-when = Z. B. dieses Wochenende, Freitagabend oder Fr 19 Uhr (Standard: die nächsten 14 Tage)
option-with = @erwähne, wen du einladen willst. Sie müssen nicht mitmachen
option-without = @Erwähne alle, die diesmal nicht dabei sein sollen
option-role = Wähle die Gäste aus dieser Rolle. Bei einer offenen Einladung können nur sie zusagen
option-reach = 1: deine Freunde, 2: auch Freunde von Freunden (Standard), 3: noch weiter
option-strangers = Wie viele der anderen jedem Gast fremd sein dürfen (Standard: möglichst wenige)
option-where = Der Ort, der auf der Einladung steht
option-open = Offen einladen: Dabei ist, wer sich anmeldet
option-needs = Wer dabei sein muss: Leute oder Rollen, z. B. @Gwen oder 1 @Tank, 3 @Schaden

command-me = Deine Zeiten, Freunde und Daten
command-me-show = Deine Woche und dein Kreis, nur für dich sichtbar
command-me-hours = Deine üblichen Zeiten und deine Zeitzone ansehen oder ändern
command-me-away = Tage oder Stunden, in denen ich dich nicht einplanen soll
option-dates = Z. B. 5.-12. März, Do 14-22 Uhr oder jedes zweite Wochenende. Lass es weg, um Tage auszuwählen
command-me-friend = Nenne Leute, die du auf diesem Server kennst
option-members = @Erwähne mehrere Leute auf einmal
command-me-avoid = Lass dich nie mit einer bestimmten Person einplanen. Sie erfährt nichts davon
option-member = Um wen es geht. Lass es weg, um deine Liste zu sehen
option-remove = Stattdessen von deiner Liste streichen
command-me-invitations = Wähle, wer dich einladen darf. Geht auch, ohne mitzumachen
option-from = Von wem du Einladungen bekommen möchtest
command-me-reminders = Wähle, ob du Erinnerungen per Direktnachricht bekommst
option-dm = Erinnere mich per Direktnachricht
command-me-export = Alle deine Daten als Datei
command-me-forget = Lösche alle deine Daten, auf allen Servern

command-plan-with = Planen mit
command-add-as-friend = Als Freund nennen
