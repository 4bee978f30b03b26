me-picked-self = Das bist du. Wähl bei `member` jemand anderen.
me-picked-bot = Das ist ein Bot, und Bots werden nie eingeladen. Wähl bei `member` einen Menschen.

show-away = **Abwesend:** { $dates }
show-reminders =
    {"**"}Erinnerungen per Direktnachricht:** { $byDm ->
        [on] an
       *[off] aus
    }
show-change-hours = Zeiten ändern
show-circle = -# **Dein Kreis:** { $circle }
circle-in-dm = Du hast auf jedem Server einen eigenen. Nutze dort `/me show`, um ihn zu sehen.
circle-not-joined = Auf diesem Server machst du noch nicht mit. Mit `/join` geht das in einem Schritt.
circle-empty-counting = Noch niemand. Nenne Leute mit `/me friend` oder chatte mit anderen, die mitmachen.
circle-empty-not-counting = Noch niemand. Nenne Leute mit `/me friend`.
circle-list =
    { $count ->
        [one] { USERS($userIds) }
       *[other] { USERS($userIds) } (ohne Rangfolge)
    }
circle-long-list =
    { USERS($userIds) }, dazu { $more ->
        [one] { $more } weitere Person
       *[other] { $more } weitere
    } (ohne Rangfolge)

hours-saved = Gespeichert, für alle deine Server.
hours-change = Ändern

away-saved = In dieser Zeit plane ich dich für keine neuen Treffen ein: **{ $dates }**.
away-saved-with-plans =
    { away-saved } Du bist in der Zeit noch bei { $count ->
        [one] { $count } Treffen
       *[other] { $count } Treffen
    } dabei: siehe `/plans`.
away-next = Als Nächstes: { $dates }.
away-removed = Entfernt.
away-none = Du hast keine Abwesenheiten. Wähle unten Tage aus oder tippe sie ein: `/me away dates: nächste Woche`, `Do 14-22 Uhr` oder `4 Tage Arbeit, 4 Tage frei ab Montag`.
away-heading = Deine Abwesenheiten:
away-remove-menu = Abwesenheiten entfernen
away-pick-menu = Wähle die Tage, an denen du weg bist
away-by-pattern = Schon durch ein Muster belegt
away-list-full = Ich kann mir höchstens { $most } Abwesenheiten merken. Entferne erst eine mit `/me away`.

friend-list =
    Freunde, die du hier genannt hast: { USERS($userIds) }.
    -# Um jemanden zu streichen, gib die Person bei `member` an, dazu `remove: True`.
friend-list-empty = Du hast hier noch keine Freunde genannt. Wähl unten aus, wen du kennst, oder geh im Menü einer Person zu **Apps → { command-add-as-friend }**.
friend-menu = Freunde hinzufügen
friend-added =
    { $count ->
        [one] { USERS($userIds) } zählt jetzt zu deinen Freunden
       *[other] { USERS($userIds) } zählen jetzt zu deinen Freunden
    }, wenn du Treffen planst. Niemand wird benachrichtigt. Nennt ihr euch gegenseitig, gilt das für die Treffen aller.
friend-removed =
    { USERS($userIds) } { $count ->
        [one] steht
       *[other] stehen
    } nicht mehr auf deiner Freundesliste.
friend-not-joined =
    { USERS($userIds) } { $count ->
        [one] macht
       *[other] machen
    } hier nicht mit, daher habe ich dazu nichts gespeichert. Über `with` einladen geht trotzdem.
friend-list-full = Du kannst hier höchstens { $most } Freunde nennen, daher wurde nichts gespeichert. Streich erst jemanden.
friend-too-many-at-once = Ich schaffe { $most } Leute auf einmal. Nenn in `members` weniger und den Rest danach.
friend-picked-self = Das bist du. Wähl jemand anderen.
friend-picked-bot = Das ist ein Bot, und Bots werden nie eingeladen. Wähl einen Menschen.

avoid-list =
    Du meidest { USERS($userIds) }. Ich wähle euch nie für dasselbe Treffen aus und pinge dich nie für ein Treffen von jemandem auf dieser Liste. Niemand sonst erfährt davon.
    -# Mit `member` und `remove: True` streichst du jemanden.
avoid-list-empty = Deine Meideliste ist leer. Soll ich dich von jemandem fernhalten, nutze `/me avoid member: @jemand`. Die Person erfährt nichts davon.
avoid-added =
    Ab jetzt wähle ich dich und { USER($userId) } nie für dasselbe Treffen aus, pinge dich nicht für Treffen dieser Person und füge dich nicht zu ihren Threads hinzu. Bei deinen offenen Einladungen bekommt sie keinen Platz.
    -# Andere können euch weiter beide einladen, dann sage ich es dir privat. Ich verrate nie, dass du die Person meidest, aber wer es darauf anlegt, kann darauf kommen.
avoid-shared = Ihr seid beide bei { ALL($titles) } dabei. Das bleibt so, solange du es nicht änderst.
avoid-shared-plan = { TITLE($what) }
avoid-removed = { USER($userId) } steht nicht mehr auf deiner Meideliste.
avoid-not-listed = { USER($userId) } steht nicht auf deiner Meideliste, also bleibt alles, wie es ist. `/me avoid` zeigt die Liste.
avoid-list-full = Deine Meideliste ist mit { $most } Leuten voll. Streich erst jemanden.
invitations-choice =
    { $from ->
       *[anyone] alle
        [circle] mein Kreis
        [nobody] niemand
    }
invitations-from =
    { $from ->
       *[anyone] Einladen dürfen dich **alle**.
        [circle] Einladen darf dich **dein Kreis**: die Freunde, die du nennst, und die Leute, mit denen du redest. `/me show` listet sie auf.
        [nobody] Einladen darf dich **niemand**. Bei offenen Einladungen kannst du dir trotzdem einen Platz nehmen.
    }
invitations-no-circle = Du machst nicht mit, daher ist dein Kreis leer und niemand kann dich einladen. Mit `/join` änderst du das.
invitations-how-to-change = -# Das gilt auf allen Servern. Mit der Option `from` änderst du es.

reminders-on = Erinnerungen per Direktnachricht sind **an**. Damit sie ankommen, müssen in Discord Direktnachrichten von diesem Server erlaubt sein.
reminders-off = Erinnerungen per Direktnachricht sind **aus**. Ich erinnere dich im Kanal des Treffens.
reminders-turn-on = Einschalten
reminders-turn-off = Ausschalten

data-none = Ich habe nichts über dich gespeichert.
data-file-refused = Discord nimmt hier gerade keine Dateien an. Nutze `/me export` in einer Direktnachricht an mich oder versuch es später noch mal.
data-exported = Hier sind alle deine Daten, von allen Servern.
data-exported-compressed = { data-exported } Die Datei ist groß und deshalb mit gzip komprimiert.
forget-confirm = Das löscht deine Zeiten, Kalender, Freunde, Meideliste, Zähler und deine Wahl bei `/me invitations` auf **allen Servern** und nimmt dich aus allen Treffen heraus. Es lässt sich nicht rückgängig machen. Mit `/me export` bekommst du vorher eine Kopie.
forget-cancels =
    ⚠️ Damit sage ich auch { $count ->
        [one] das Treffen ab, das
       *[other] die { $count } Treffen ab, die
    } du organisierst. Was bleiben soll, übergib vorher unter `/plans`.
forget-yes = Meine Daten löschen
forget-no = Behalten
forget-done = Deine Daten sind gelöscht. Ich zähle nichts mehr für dich und schlage dich nicht mehr vor. Andere können dich weiter für Treffen nennen, außer du stellst das mit `/me invitations` ab.
forget-kept = Es wurde nichts gelöscht.
