plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), pendant { DURATION($minutes) }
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
invitation-stale-reactions = -# Les anciens ✅ et ❌ ne comptent plus. Réponds avec **Je viens** ou **Je ne peux pas**.
invitation-cancelled = **Annulé.**
invitation-over = Cette sortie est terminée.
invitation-confirmed = **Confirmé :** tout le monde vient.
invitation-is-on =
    {"**"}Confirmé :** il y a assez de monde{ $free ->
        [0] {""}
        [one] , et il reste { $free } place sur { $seats }
       *[other] , et il reste { $free } places sur { $seats }
    }.
invitation-needs = Ce sera confirmé dès que { $atLeast } personnes auront dit oui.
invitation-file = Ouvre le fichier pour ajouter la sortie à ton agenda.
invitation-no-file = Avec **Joindre des fichiers**, et si les envois sont autorisés ici, je pourrais ajouter un fichier d’agenda.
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
rsvp-organiser-said-no = { rsvp-said-no } La sortie aura lieu sans toi, sauf si tu la déplaces ou l’annules.
rsvp-queued = Tu es sur la liste d’attente pour { TITLE($what) }. Je te préviens si une place te revient.
rsvp-asked = Tu as demandé une place pour { TITLE($what) }. C’est l’orga qui décide, et je te préviens si tu en as une.
rsvp-not-needed = Pas besoin de répondre : c’est une invitation ouverte, personne n’attend ta réponse.
rsvp-not-invited = Tu n’as pas d’invitation pour { TITLE($what) }, mais tu peux demander une place à l’orga.
rsvp-no-seat = Je n’ai pas de place pour toi cette fois. Crée ta propre sortie avec `/plan`.
rsvp-queue-full = La liste d’attente de cette sortie est pleine. Crée ta propre sortie avec `/plan`.
clash-warning = ⚠️ Tu as accepté des sorties qui se chevauchent : { ALL($plans) }.
clash-plan = { TITLE($what) } ({ $when })

notice-offer = Une place s’est libérée pour toi : { TITLE($what) }, le { $when }.
notice-offer-with-deadline = { notice-offer } Sans réponse avant le { TIME($endsAt, style: "f") }, elle ira à quelqu’un d’autre.
notice-seated = Tu as maintenant une place pour { TITLE($what) } le { $when }.
notice-queued = { TITLE($what) }, ce sera le { $when }, mais il y a plus de personnes dispo que de places. Tu es sur la liste d’attente, et je te préviens si une place te revient.
notice-absent = Désistement de { USERS($userIds) } pour { TITLE($what) } le { $when }. Les personnes que tu as nommées gardent leur place jusqu’à ta décision. **Déplacer** propose des créneaux qui leur vont aussi.
notice-short = Pour { TITLE($what) } le { $when }, on en est à { $going } oui sur les { $needed } nécessaires, et il reste juste le temps d’y remédier.
notice-asked = Il faut un autre créneau pour { TITLE($what) }. Choisis ceux qui te vont avant le { TIME($deadline, style: "f") }.
notice-nudge-to-pick = Quels créneaux te vont pour { TITLE($what) } ? Les autres attendent ta réponse.
notice-settled = { TITLE($what) }, ce sera le { $when }. Ce créneau te va, alors j’ai noté **Je viens** pour toi.
notice-called-off = { TITLE($what) } : c’est annulé.
notice-unfilled =
    Je n’ai trouvé personne pour { $free ->
        [one] { $free } place libre
       *[other] { $free } places libres
    } ({ TITLE($what) }, le { $when }). Je continue à chercher, sauf si tu préfères modifier la sortie.
notice-find-time = Trouver un autre créneau
notice-seat-request = Demande de place pour { TITLE($what) } de la part de { USERS($userIds) }.
notice-decide = Décider
notice-closed = -# ✓ Il n’y a plus rien à répondre ici.
notice-nudge = Tu peux venir pour { TITLE($what) } le { $when } ?
notice-moved = Changement pour { TITLE($what) } : ce sera le { $when }. Tu peux venir ?
notice-lengthened = La sortie { TITLE($what) } du { $when } dure maintenant { $length }. Tu peux toujours venir ?
notice-invited = { USER($organiserId) } t’invite pour { TITLE($what) } le { $when }.
notice-removed = Le groupe a changé pour { TITLE($what) } le { $when }, et tu n’as plus de place.
notice-handed-over = C’est maintenant toi qui organises { TITLE($what) } le { $when }.
notice-clashing-offer = { notice-offer } Ça chevauche une autre sortie que tu as acceptée entre-temps, alors je n’ai pas confirmé ta venue. Sans réponse avant le { TIME($endsAt, style: "f") }, la place ira à quelqu’un d’autre.
notice-skipped = La sortie { TITLE($what) } du { $when } est annulée. La série reprend ensuite.
notice-cancelled = La sortie { TITLE($what) } du { $when } est annulée.
notice-organiser-left = La sortie { TITLE($what) } du { $when } est annulée, car la personne qui l’organisait est partie.
notice-reminder = ⏰ Rappel : { TITLE($what) }, c’est à { TIME($start, style: "t") } ({ TIME($start, style: "R") }).
notice-series-ended = { TITLE($what) } : je n’ai trouvé aucun créneau pour la prochaine édition. La série s’arrête ; `/plan` permet de repartir de zéro.

rsvp-asked-already = Tu ne peux pas refaire de demande pour cette sortie. Je te préviens si tu as une place, et tu peux créer ta propre sortie avec `/plan`.
notice-short-silent = Je n’ai pas de nouvelles de { USERS($userIds) }.
notice-series-handed-over = C’est maintenant toi qui organises toute la série { TITLE($what) }.
