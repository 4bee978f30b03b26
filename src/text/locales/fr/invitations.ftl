plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), pendant { DURATION($minutes) }
plan-days = 🗓️ { $days }
plan-where = 📍 { $place }
plan-note = 📝 { PLAIN($note) }
plan-gone = Cette sortie n’est plus enregistrée. `/plan` en crée une nouvelle.
plan-was-cancelled = Cette sortie a été annulée. `/plan` en crée une nouvelle.
plan-is-over = Cette sortie est terminée. `/plan` en crée une nouvelle.
plan-has-no-time = Cette sortie n’a pas de créneau pour l’instant, car je demande les dispos. `/plans` montre ce que tu peux faire.
plan-member-just-left = Une personne de cette sortie vient de quitter Convene. Réessaie.

invitation-invites = { USER($organiserId) } invite { USERS($guestIds) } pour { TITLE($what) }.
invitation-is-planning = { USER($organiserId) } organise { TITLE($what) }.
invitation-headline-cancelled = { TITLE($what) } : c’est annulé.
invitation-headline-over = { TITLE($what) } : c’est terminé.
invitation-repeats =
    🔁 { $every ->
       *[week] Chaque semaine
        [fortnight] Toutes les deux semaines
        [month] Chaque mois
    }
invitation-repeats-asking =
    🔁 Je demande les dispos { $every ->
       *[week] chaque semaine
        [fortnight] toutes les deux semaines
        [month] chaque mois
    }
invitation-series-paused = 🔁 La série est en pause
invitation-stale-reactions = -# Les anciens ✅ et ❌ ne comptent plus. Réponds avec **Je viens** ou **Je ne peux pas**.
invitation-cancelled = **Annulé.**
invitation-given-up = **Annulé :** il n’y a pas eu assez de monde à temps.
invitation-over = Cette sortie est terminée.
invitation-confirmed = **Confirmé :** tout le monde vient.
invitation-is-on =
    {"**"}Confirmé :** il y a assez de monde{ $free ->
        [0] {""}
        [one] , et il reste { $free } place sur { $seats }
       *[other] , et il reste { $free } places sur { $seats }
    }.
invitation-needs = Ce sera confirmé dès que { $atLeast } personnes auront dit oui.
invitation-gives-up = L’appel se termine { TIME($endsAt, style: "R") } s’il n’y a pas assez de monde.
invitation-file = Ouvre le fichier pour ajouter la sortie à ton agenda.
invitation-no-file = Il n’y a pas de fichier d’agenda, car il me manque **Joindre des fichiers** ou les envois sont bloqués ici.
invitation-seats =
    { $free ->
        [0] { $seats } places.
        [one] { $free } place libre sur { $seats }.
       *[other] { $free } places libres sur { $seats }.
    }
invitation-open-call = **Invitation ouverte :** { invitation-seats } Priorité aux plus rapides.
invitation-how-to-answer = { invitation-seats } Réponds avec un bouton, ou réagis avec ✅ ou ❌.
invitation-list-heading = { $list } ({ $count })
invitation-list-more = et { $count } de plus
invitation-unanswered = Sans réponse
invitation-queue = Liste d’attente
invitation-open = Ouvrir l’invitation
invitation-must-be-there = 🎯 Il faut : { $counts }
invitation-for-role = C’est pour { ROLE($roleId) }.
invitation-open-to-all = **Invitation ouverte :** appuie sur **Je viens** pour t’inscrire.
invitation-anyone = **Confirmé.** Il reste de la place.
invitation-call-full = C’est complet : **Je viens** te met sur la liste d’attente.
needs-someone-gone = une personne qui est partie
shortage-of-people = on en est à { $going } oui sur les { $needed } nécessaires
shortage-of-needs = il manque encore { ALL($missing) }
who-is-going = Qui vient
who-is-going-lead = { TITLE($what) }, page { $page } sur { $pages }

event-description = Organisé avec Convene, sur invitation. Référence { $planId }
event-no-place = Voir l’invitation

rsvp-going = Je viens
rsvp-maybe = Peut-être
rsvp-no = Je ne peux pas
rsvp-ask = Demander une place
rsvp-take-seat = Prendre la place
rsvp-pass = Je passe
add-to-calendar = Ajouter à mon agenda
add-to-calendar-lead = { TITLE($what) }, c’est le { $when }. Choisis ton agenda, ou ouvre le fichier.
add-to-google = Google Agenda
add-to-outlook = Outlook
add-to-outlook-at-work = Outlook (travail ou école)
rsvp-said-going = On compte sur toi pour { TITLE($what) } le { $when }.
rsvp-said-maybe = Tu viendras peut-être pour { TITLE($what) }. Ta place est gardée ; appuie sur **Je viens** dès que tu sais.
rsvp-said-no = C’est noté : tu ne peux pas venir pour { TITLE($what) }.
rsvp-said-no-pick = { rsvp-said-no } Un autre créneau t’irait ? Choisis ceux qui te vont, au cas où la date changerait.
rsvp-organiser-said-no = { rsvp-said-no } Tu restes l’orga, et la sortie aura lieu sans toi.
rsvp-organiser-said-no-not-on = { rsvp-said-no } Tu restes l’orga, mais la sortie n’est pas confirmée : { $shortage }.
rsvp-queued = Tu es sur la liste d’attente pour { TITLE($what) }. Je te préviens si une place te revient.
rsvp-asked = Tu as demandé une place pour { TITLE($what) }. Je te dirai ce que l’orga décide.
rsvp-not-needed = Pas besoin de répondre : c’est une invitation ouverte, personne n’attend ta réponse.
rsvp-not-invited = Tu n’as pas d’invitation pour { TITLE($what) }, mais tu peux demander une place à l’orga.
rsvp-no-seat = Je n’ai pas de place pour toi cette fois. Crée ta propre sortie avec `/plan`.
rsvp-queue-full = La liste d’attente de cette sortie est pleine. Crée ta propre sortie avec `/plan`.
rsvp-queued-for-needs = Les dernières places pour { TITLE($what) } sont réservées aux personnes qui manquent encore. Tu es sur la liste d’attente, et je te préviens si une place te revient.
rsvp-needs-role = Il faut le rôle { ROLE($roleId) } pour venir. Tu peux créer ta propre sortie avec `/plan`.
clash-warning = ⚠️ Tu as accepté des sorties qui se chevauchent : { ALL($plans) }.
clash-plan = { TITLE($what) } ({ $when })

notice-offer = Une place s’est libérée pour toi : { TITLE($what) }, le { $when }.
notice-offer-with-deadline = { notice-offer } Sans réponse avant le { TIME($endsAt, style: "f") }, elle ira à quelqu’un d’autre.
notice-seated = Tu as maintenant une place pour { TITLE($what) } le { $when }.
notice-queued = { TITLE($what) }, ce sera le { $when }, mais il y a plus de personnes dispo que de places. Tu es sur la liste d’attente, et je te préviens si une place te revient.
notice-absent = Désistement de { USERS($userIds) } pour { TITLE($what) } le { $when }. Les personnes que tu as nommées gardent leur place jusqu’à ta décision. **Déplacer** propose des créneaux qui leur vont aussi.
notice-short = La sortie { TITLE($what) } du { $when } approche et n’est pas confirmée : { $shortage }.
notice-off = La sortie { TITLE($what) } du { $when } n’est plus confirmée : { $shortage }.
notice-refilling = Je cherche quelqu’un d’autre.
notice-not-on = La sortie n’est pas confirmée : { $shortage }.
notice-need-dropped = Un rôle nécessaire pour { TITLE($what) } a été supprimé, alors la sortie s’en passe.
notice-asked = Il faut un autre créneau pour { TITLE($what) }. Choisis ceux qui te vont avant le { TIME($deadline, style: "f") }.
notice-nudge-to-pick = Quels créneaux te vont pour { TITLE($what) } ? Les autres attendent ta réponse.
notice-settled = { TITLE($what) }, ce sera le { $when }. Tu as dit que ce créneau t’allait, alors j’ai noté **Je viens** pour toi.
notice-settled-unanswered = { TITLE($what) }, ce sera le { $when }. Les personnes qui ont choisi ce créneau sont dans **Je viens**. Les autres, vous pouvez venir ?
notice-settled-partly = { TITLE($what) }, ce sera le { $when }, et j’ai noté **Je viens** pour qui a choisi ce créneau. { USERS($userIds) }, c’est possible aussi ?
notice-called-off = { TITLE($what) } : c’est annulé.
notice-unfilled =
    Je n’ai trouvé personne pour { $free ->
        [one] { $free } place libre
       *[other] { $free } places libres
    } ({ TITLE($what) }, le { $when }). Je continue à chercher, sauf si tu préfères modifier la sortie.
notice-find-time = Trouver un autre créneau
notice-seat-request = Demande de place pour { TITLE($what) } de la part de { USERS($userIds) }.
notice-decide = Décider
notice-closed = -# Un ancien message sur { PLAIN($what) } n’est plus d’actualité.
notice-nudge = Tu peux venir pour { TITLE($what) } le { $when } ?
notice-moved = Changement pour { TITLE($what) } : ce sera le { $when }. Tu peux venir ?
notice-lengthened = La sortie { TITLE($what) } du { $when } dure maintenant { $length }. Tu peux toujours venir ?
notice-turned-down = Tu as demandé une place pour { TITLE($what) } le { $when }. Il n’y en a pas pour toi cette fois.
notice-filled = Il y a assez de monde : { TITLE($what) }, c’est maintenant.
notice-new-length = La sortie { TITLE($what) } du { $when } dure maintenant { $length }. Ta réponse reste valable.
notice-place-changed = La sortie { TITLE($what) } du { $when } change de lieu. Ta réponse reste valable.
notice-place-removed = La sortie { TITLE($what) } du { $when } n’a plus de lieu fixé. Ta réponse reste valable.
notice-time-reopened = Il faut un autre créneau pour { TITLE($what) }, et je demande au groupe. Tu restes sur la liste d’attente.
notice-times-added = Il y a de nouveaux créneaux pour { TITLE($what) }. Jettes-y un œil avant le { TIME($deadline, style: "f") }.
notice-avoided-guest = Pour { TITLE($what) } le { $when }, il y a maintenant aussi une place pour { USERS($userIds) }, que tu évites. Personne d’autre n’est au courant de ce message.
notice-guest-gone = Une personne que tu as invitée à { TITLE($what) } le { $when } ne fait plus partie des invités, et la sortie n’est pas confirmée : { $shortage }.
notice-calendar-clash = ⚠️ Ton agenda contient maintenant quelque chose pendant { TITLE($what) } le { $when }. Tu restes sous **{ rsvp-going }**, et personne d’autre n’en est informé.
notice-invited = { USER($organiserId) } t’invite pour { TITLE($what) } le { $when }.
notice-removed = Le groupe a changé pour { TITLE($what) } le { $when }, et tu n’as plus de place.
notice-handed-over = C’est maintenant toi qui organises { TITLE($what) } le { $when }.
notice-clashing-offer = { notice-offer } Ça chevauche une autre sortie que tu as acceptée entre-temps, alors je n’ai pas confirmé ta venue. Sans réponse avant le { TIME($endsAt, style: "f") }, la place ira à quelqu’un d’autre.
notice-skipped = La sortie { TITLE($what) } du { $when } est annulée. La série reprend ensuite.
notice-cancelled = La sortie { TITLE($what) } du { $when } est annulée.
notice-organiser-left = La sortie { TITLE($what) } du { $when } est annulée, car elle n’a plus d’orga.
notice-reminder = ⏰ Rappel : { TITLE($what) }, c’est à { TIME($start, style: "t") } ({ TIME($start, style: "R") }).
notice-day-reminder = ⏰ Rappel : { TITLE($what) }, c’est le { $when }.
notice-maybe-decide = { USERS($userIds) } : c’était « peut-être ». Alors, c’est oui ?
notice-maybes-decide = Si tu as répondu « peut-être » : alors, c’est oui ?
notice-series-ended = La série { TITLE($what) } est terminée. Il n’y aura pas de nouvelle édition.
notice-new-round = { TITLE($what) } : la prochaine édition a lieu le { $when }. Tu viens ?
notice-new-question = { TITLE($what) } : la prochaine édition se prépare. Quels créneaux te vont ?
notice-round-moved = { TITLE($what) } : la prochaine édition a lieu le { $when }, car le créneau habituel n’allait pas.
notice-round-without = { TITLE($what) } : la prochaine édition a lieu le { $when }, sans { USERS($userIds) }.
notice-round-not-asked = Je n’ai pas pu demander à { USERS($userIds) } pour la prochaine édition de { TITLE($what) }.
notice-stand-ins = J’ai invité { USERS($userIds) } à la place.
notice-round-skipped = Pas de { TITLE($what) } le { $when }. La série reprend ensuite.
notice-round-without-time = Aucun créneau ne convenait pour l’édition de { TITLE($what) } prévue à partir du { TIME($from, style: "D") }, elle n’a donc pas lieu.
notice-round-called-off = Cette édition de { TITLE($what) } est annulée. La série reprend ensuite.
notice-round-organiser-left = Cette édition de { TITLE($what) } est annulée, car elle n’a plus d’orga.
notice-regular-left = { USERS($userIds) } a quitté la série { TITLE($what) }.
notice-regular-dropped = J’ai retiré { USERS($userIds) } du groupe habituel de { TITLE($what) }. L’orga peut réinviter qui que ce soit.
notice-regular-missing = { USER($userId) } a manqué { TITLE($what) } trois fois de suite. Je continue à l’inviter, sauf avis contraire de ta part.
notice-series-in-doubt = Trois éditions de suite de { TITLE($what) } n’ont pas eu lieu. Tu veux garder la série ? Sans réponse, elle s’arrête après trois autres échecs.
notice-series-paused = La série { TITLE($what) } est en pause. Pas de nouvelle édition tant que l’orga ne la reprend pas.
notice-series-orphaned = La série { TITLE($what) } n’a plus d’orga. Elle s’arrête dans une semaine, sauf si l’un de vous prend le relais.
notice-series-ending = La série { TITLE($what) } s’arrête. Les éditions déjà publiées sont maintenues, et il n’y en aura pas de nouvelle.
notice-series-ended-with = La série { TITLE($what) } est terminée, et l’édition du { $when } est annulée.

rsvp-asked-already = Tu n’as pas de place pour cette sortie, et tu ne peux pas refaire de demande. Tu peux créer la tienne avec `/plan`.
notice-short-silent = Je n’ai pas de nouvelles de { USERS($userIds) }.
notice-series-handed-over = C’est maintenant toi qui organises toute la série { TITLE($what) }.
thread-welcome = Ce fil sert à parler de { TITLE($what) }.
