plans-title = Tes sorties
plans-none = Rien de prévu. Lance quelque chose avec `/plan what: Jeux de société`.
plans-more = Et { $count } de plus ensuite.
plans-my-part =
    { $part ->
        [organiser] tu organises
        [queued] sur liste d’attente
        [going] tu as dit oui
        [maybe] tu as dit peut-être
        [no] tu as dit non
        [picked] tu as choisi tes créneaux
       *[unanswered] en attente de ta réponse
    }
plans-no-time-yet = Pas encore de créneau
plans-invitation-link = [invitation]({ $url })
plans-overlaps = ⚠️ chevauche une autre sortie
plans-decline = Je ne peux pas : { $what }
plans-pick = Mes créneaux : { $what }
plans-leave = Quitter la série : { $what }
plans-pick-one = Gérer une sortie
plans-pick-another = Gérer une autre sortie
plans-manage = Gérer : { $what }
plans-next-round = prochaine édition le { $when }
plans-next-question = prochaine édition à partir du { TIME($start, style: "D") }

tally-over = Terminé.
tally-cancelled = Annulé.
tally-picked =
    { $count ->
        [one] { $count } personne sur { $asked } a choisi ses créneaux.
       *[other] { $count } personnes sur { $asked } ont choisi leurs créneaux.
    }
tally-going = { $count } oui sur { $seats }
tally-maybe = { $count } peut-être
tally-unanswered = { $count } sans réponse
tally-free =
    { $count ->
        [one] { $count } place libre
       *[other] { $count } places libres
    }
tally-picked-open = Ont choisi leurs créneaux : { $count }.
tally-going-open = { $count } oui
tally-waiting = { $count } sur la liste d’attente

manage-button = Gérer
manage-not-allowed = C’est réservé à l’orga et aux modos. Tes sorties sont dans `/plans`.
manage-unknown-button = Je ne connais pas ce bouton. `/plans` affiche les boutons actuels.
manage-delayed = ⚠️ C’est enregistré, mais je ne peux pas encore prévenir le groupe. { $obstacle }
manage-again = Remettre ça

manage-invitation-lost = ⚠️ L’invitation a disparu, mais les réponses déjà reçues sont conservées.
manage-repost = La republier ici
manage-reposted = C’est republié.
manage-repost-refused = Discord ne m’a pas laissé la publier ici. Essaie un autre salon.
manage-repost-needless = L’invitation est toujours là, pas besoin de la republier.
manage-repost-unseen = Ce salon n’est pas visible pour { USERS($userIds) }. Lance `/plans` dans un salon que tout le groupe voit.

manage-asker = 🙋 { USER($userId) } demande une place.
manage-absent = ⚠️ Désistement de { USERS($userIds) }. Aucune place n’est réattribuée avant ta décision.
manage-waiting = En attente d’une place : { USERS($userIds) }.
manage-admit = Lui donner une place
manage-admit-next = Lui donner la prochaine place
manage-add-seat = Lui ajouter une place
manage-turn-down = Pas cette fois
manage-asker-seated = { USER($userId) } a une place.
manage-asker-queued = { USER($userId) } est sur la liste d’attente.
manage-asker-turned-down = J’ai dit à { USER($userId) } qu’il n’y a pas de place cette fois.
manage-asker-gone = Cette demande a déjà été traitée ou retirée.
manage-most-seats = Une sortie compte au plus { $most } places.

manage-shrink = Rester à { $size }
manage-shrunk = Les places libres sont supprimées, et j’ai arrêté de chercher.
manage-nobody-left = Personne d’autre n’a de place. Essaie un autre créneau, ou annule la sortie.

manage-nudge = Relancer
manage-nudging =
    Je relance { $count ->
        [one] { $count } personne
       *[other] { $count } personnes
    }.
manage-nobody-to-nudge = Tout le monde a répondu, il n’y a personne à relancer.
manage-nudged-lately = La dernière relance est récente. Tu pourras recommencer { TIME($nextAt, style: "R") }.

manage-reschedule = Déplacer
reschedule-none = À ma connaissance, le groupe n’a aucun autre créneau commun pour { TITLE($what) } dans les { $days } jours autour de la date. Tu peux quand même en indiquer un, ou demander les dispos. **Remettre ça** cherche un autre groupe.
reschedule-type = Saisir un créneau
reschedule-form-title = Déplacer la sortie
reschedule-next = À ma connaissance, le meilleur autre créneau pour { TITLE($what) } est le { $when }. Si tu déplaces la sortie, je redemande aux personnes qui n’ont pas déjà validé ce créneau.
reschedule-next-including = À ma connaissance, le meilleur autre créneau pour { TITLE($what) } est le { $when }. Si tu déplaces la sortie, j’invite de nouveau { USERS($userIds) }. Je redemande aux personnes qui n’ont pas déjà choisi ce créneau.
reschedule-move = Déplacer au { $time }
reschedule-confirm = Déplacer { TITLE($what) } au { $when }, pendant { $length } ? Je préviendrai le groupe et redemanderai qui vient.
reschedule-same-time = C’est déjà prévu le { $when }.
reschedule-outdated = Ce créneau ne va plus à tout le monde, alors rien n’a bougé.
reschedule-moved = Sortie déplacée au { $when }. Je redemande aux personnes qui n’ont pas déjà validé ce créneau.

manage-cancel = Annuler la sortie
cancel-confirm = Annuler { TITLE($what) } le { $when } ? Je préviendrai le groupe.
cancel-confirm-question = Annuler { TITLE($what) } ? Je préviendrai le groupe.
cancel-confirm-series = La sortie { TITLE($what) } se répète. J’annule seulement cette édition, ou j’arrête aussi la série ? Dans les deux cas, je préviens le groupe.
cancel-yes = Oui, annuler
cancel-done = C’est annulé.

repeat-menu = Répéter
repeat-never = Ne se répète pas
repeat-weekly = Répéter chaque semaine
repeat-weekly-hint = Le même jour, à la même heure
repeat-fortnightly = Répéter toutes les deux semaines
repeat-fortnightly-hint = Une semaine sur deux, à la même heure
repeat-monthly = Répéter chaque mois
repeat-monthly-hint = Le même jour de la semaine, par exemple le premier vendredi du mois
repeat-started =
    La sortie se répète { $every ->
       *[week] chaque semaine
        [fortnight] toutes les deux semaines
        [month] chaque mois
    }, avec ces personnes et à cette heure. À la fin de chaque édition, je les invite à la suivante.
repeat-asking =
    { $every ->
       *[week] Demander chaque semaine
        [fortnight] Demander toutes les deux semaines
        [month] Demander chaque mois
    }
repeat-asking-hint = À chaque édition, tout le monde choisit ses créneaux
repeat-started-asking =
    La sortie se répète { $every ->
       *[week] chaque semaine
        [fortnight] toutes les deux semaines
        [month] chaque mois
    }. Quelques jours avant, je demande leurs dispos à ces personnes.
repeat-needs-time = Cette sortie n’a pas encore de créneau, elle ne peut donc pas se répéter à la même heure. Choisis **Demander chaque semaine**, ou attends qu’il soit fixé.
repeat-organiser-may-not = { USER($userId) } n’a pas le droit d’organiser ici, je ne peux donc pas publier d’autres éditions en son nom. Un admin peut changer ça dans `/setup`.
repeat-ended = La sortie ne se répète pas.

thread-start = Créer un fil
thread-started = Le fil est ouvert : { CHANNEL($threadId) }
thread-wrong-channel = Discord n’a pas de fils dans ce type de salon. Vous pouvez discuter juste sous l’invitation.
thread-refused = Discord a refusé d’ouvrir ce fil. Vous pouvez discuter juste sous l’invitation.

event-add = Créer un événement (public)
event-added = La sortie { TITLE($what) } figure maintenant dans les événements du serveur. Si elle est déplacée ou annulée, l’événement suit.
event-delayed = Discord ne répond pas pour le moment. Je créerai l’événement dès que possible.
event-refused = Discord a refusé de créer l’événement. La sortie a peut-être commencé, ou le serveur a déjà 100 événements.
event-needs-permission = Il me faut la permission **Créer des événements** sur ce serveur. Demande à un admin de me l’accorder.

repeat-skip = Sauter cette édition
repeat-skipped = Cette édition est annulée, et la série reprend ensuite.
repeat-end = Arrêter la série
repeat-round-differs = 🔁 Tes modifications ne valent que pour cette édition.
repeat-keep = Appliquer à la série
repeat-kept = Tes modifications valent maintenant pour toutes les prochaines éditions.
repeat-none = Cette sortie ne se répète plus. `/plans` montre où elle en est.
repeat-not-yours = Cette série appartient à { USER($organiserId) } : à part les modos, personne d’autre ne peut la modifier. Tu peux quand même modifier ou sauter cette édition.
repeat-leave = Quitter la série
repeat-left = Tu as quitté { TITLE($what) }, et je ne t’y inviterai plus.
repeat-left-after = { repeat-left } Tu gardes ta place le { $when }, sauf avis contraire de ta part.
repeat-not-in = Cette série est terminée ou tu n’en fais pas partie, il n’y a donc rien à quitter.
repeat-organiser-stays = C’est toi qui organises cette série. Sous **Gérer**, tu peux l’arrêter, ou choisir **Passer la main** puis **Appliquer à la série**.
repeat-skip-confirm = Sauter cette édition de { TITLE($what) } ? Je préviendrai le groupe, et la série continue.
repeat-skip-yes = Oui, la sauter
repeat-end-confirm = Arrêter la série { TITLE($what) } ? Je préviendrai le groupe habituel.
repeat-ended-now = La série est terminée.
repeat-leave-confirm = Quitter la série { TITLE($what) } ? Je ne t’inviterai plus aux prochaines éditions.
repeat-leave-yes = Oui, quitter
repeat-pause = Mettre en pause
repeat-paused = La série est en pause, pour six mois au plus. Une édition déjà prévue est maintenue.
repeat-resume = Reprendre la série
repeat-keep-going = La garder
repeat-resumed = La série continue.
repeat-drop = Ne plus l’inviter
repeat-dropped = { USER($userId) } ne fait plus partie du groupe habituel, et je le lui ai dit.
repeat-not-regular = { USER($userId) } ne fait plus partie du groupe habituel, alors rien n’a changé.
repeat-take-over = Prendre le relais
repeat-orphaned = Cette série n’a pas d’orga. Une personne du groupe habituel peut appuyer sur **Prendre le relais** dans son salon.
repeat-has-organiser = C’est { USER($userId) } qui organise cette série maintenant, il n’y a donc pas de relais à prendre.
repeat-only-regulars = Seul le groupe habituel peut reprendre cette série. Tu peux créer la tienne avec `/plan`.
repeat-ask-me = Me demander à chaque fois
repeat-asking-you = Désormais, je te mentionne pour chaque édition de { TITLE($what) }. Ça ne t’inscrit pas, alors réponds aussi à celle-ci si tu veux venir.

edit-button = Modifier
edit-form-title = Modifier la sortie
edit-title = Titre
edit-place = Lieu
edit-note = Note
edit-time = Créneau
edit-time-hint = Par exemple 20h30 ou samedi prochain 20h. Si le créneau change, je redemande au groupe.
edit-length = Durée
edit-length-hint = Par exemple 2h ou 90 min. Si c’est plus long, je redemande au groupe.
edit-saved = C’est enregistré. Les réponses restent valables.
edit-lengthened = C’est enregistré. La sortie dure plus longtemps, alors je redemande à tout le monde.
edit-unchanged = Rien n’a changé.
edit-problem =
    ⚠️ { $count ->
        [one] J’ai laissé un élément tel quel.
       *[other] J’ai laissé { $count } éléments tels quels.
    } { $problems }
edit-no-common-time = Pour { QUOTE($typed) }, je ne connais aucun créneau qui aille à tout le monde. Indique une heure pour déplacer la sortie quand même.
edit-rest-saved = Tes autres modifications sont enregistrées.
edit-time-passed = Ce créneau est passé, alors rien n’a bougé. Appuie sur **Modifier** pour en saisir un autre.
edit-needs-hour = Une sortie de quelques heures a besoin d’une heure de début. Saisis-la aussi dans **Créneau**, par exemple `samedi 19h`.
reminder-menu = Rappel
reminder-choice =
    { $reminder ->
       *[hour] Rappel une heure avant
        [day] Rappel un jour avant
        [both] Rappel un jour et une heure avant
        [none] Pas de rappel
    }
reminder-saved = Le rappel est modifié.

guests-button = Groupe et places
guests-lead = Il y a { $seats } places pour { TITLE($what) }. Qui inviter ?
guests-added = J’ai invité { USERS($userIds) }.
guests-known = J’ai déjà demandé à { USERS($userIds) }. Les personnes qui ont refusé peuvent modifier leur réponse elles-mêmes.
guests-remove = Retirer quelqu’un
guests-removed = { USER($userId) } ne fait plus partie de la sortie.
guests-has-no-seat = { USER($userId) } n’a plus de place dans cette sortie. **Gérer** montre où elle en est.
guests-seats = Changer le nombre de places
guests-seat-count = { $count } places
guests-seats-changed = La sortie compte maintenant { $count } places.
guests-seats-out-of-range = Pour l’instant, la sortie peut compter de { $least } à { $most } places. Pour en avoir moins, retire d’abord quelqu’un.
guests-hand-over = Passer la main
guests-handed-over = { USER($userId) } organise maintenant { TITLE($what) }. Tu restes dans le groupe.
guests-round-handed-over = { USER($userId) } organise maintenant cette édition. **Appliquer à la série** lui confie aussi les suivantes.
guests-heir-not-joined = { USER($userId) } n’a pas rejoint Convene, et il le faut pour organiser. Demande-lui de lancer `/join`, ou choisis quelqu’un d’autre.

guests-heir-cannot-plan = { USER($userId) } n’a pas le droit d’organiser ici, je ne peux donc pas lui confier la sortie. Choisis quelqu’un d’autre.
guests-heir-silent = { USER($userId) } n’a pas encore répondu. Attends sa réponse pour lui passer la main, ou choisis quelqu’un d’autre.
event-member-may-not = Un événement de serveur demande la permission **Créer des événements**, que tu n’as pas. Demande aux modos d’appuyer pour toi.

moderate-button = Modérer
moderate-not-allowed = Pour modérer les sorties, il faut « Gérer le serveur », « Gérer les événements » ou « Gérer les messages ». Les tiennes sont dans `/plans`.
moderate-lead =
    { $count ->
        [0] Aucune sortie n’est prévue sur ce serveur.
        [one] Une sortie est prévue sur ce serveur.
       *[other] { $count } sorties sont prévues sur ce serveur, la dernière modifiée en premier.
    }
moderate-plan-menu = Ouvrir une sortie pour la modifier ou l’annuler
moderate-next-page = Page suivante
moderate-plan-of = Organisée par { USER($userId) } dans { CHANNEL($channelId) }.
moderate-bar-menu = Interdire à un membre d’organiser
moderate-bar-organiser = Lui interdire d’organiser
moderate-unbar-menu = Réautoriser un membre à organiser
moderate-barred = { USER($userId) } ne peut plus créer ni modifier de sorties ici, à moins d’être admin. On peut toujours l’inviter.
moderate-barred-list = Interdiction d’organiser : { USERS($userIds) }.
moderate-too-many-barred = L’interdiction peut viser { $most } membres au plus. Lèves-en d’abord une, ou réserve l’organisation à un rôle dans `/setup`.
moderate-stop =
    { $count ->
        [one] Annuler sa sortie
       *[other] Annuler ses { $count } sorties
    }
moderate-stopped =
    { $count ->
        [0] { USER($userId) } n’a aucune sortie prévue.
        [one] J’ai annulé la sortie de { USER($userId) }.
       *[other] J’ai annulé { $count } sorties de { USER($userId) }.
    }
repeat-earlier-round = C’est une ancienne édition, alors rien n’a changé. La plus récente se gère dans `/plans`.
guests-still-in-thread = Je n’ai pas pu retirer cette personne du fil privé : demande aux modos de le faire.
