calendar-command = Laisse Convene tenir compte de tes agendas
calendar-command-link = Associe un agenda, qui restera à jour
calendar-command-upload = Ajoute un agenda (.ics) ou un planning (.csv) à partir d’un fichier
calendar-command-upload-file = Un fichier .ics de ton appli d’agenda, le .zip de Google tel quel ou un .csv avec dates et heures
calendar-command-list = Consulte tes agendas et change la façon dont ils sont lus
calendar-command-unlink = Retire un agenda
calendar-command-refresh = Actualise tout de suite tes agendas associés
calendar-command-subscribe = Obtiens un lien privé qui tient tes sorties à jour dans ton agenda

calendar-form-title = Associer un agenda
calendar-form-link = Lien de l’agenda
calendar-form-link-hint = Personne d’autre ne le voit. Je ne garde que tes heures occupées, jamais ce que tu fais.
calendar-form-link-example = https://… ou webcal://…
calendar-form-name = Nom (facultatif)
calendar-form-name-example = Travail
calendar-form-ways = ### Où trouver le lien
calendar-form-way = **{ provider-name } :** { $steps }
calendar-join-first = Pour associer un agenda, il faut t’inscrire, ici ou avec `/join`. Je l’associe juste après.

calendar-progress-waiting = ⏳ J’attends le serveur de l’agenda. Un gros agenda peut prendre jusqu’à { $seconds } secondes.
calendar-progress-downloading = ⏳ Je télécharge l’agenda : { $megabytes } Mo pour l’instant.
calendar-progress-reading = ⏳ Je lis l’agenda, qui fait { $megabytes } Mo.

calendar-linked = Agenda associé. Ça ressemble à ta semaine ?
calendar-linked-again = Cet agenda était déjà associé, alors je l’ai relu. Ça ressemble à ta semaine ?
calendar-uploaded = Agenda importé. Ça ressemble à ta semaine ?
calendar-uploaded-again = Agenda importé, à la place de ton ancien fichier du même nom. Ça ressemble à ta semaine ?
calendar-which-date = Quelle date est { QUOTE($written) }, à la ligne { $line } ? Je lirai tout le fichier ainsi.
calendar-date-taken = J’ai lu { QUOTE($written) } comme le **{ $date }**, et les autres dates de même.
calendar-button-other-date = C’est le { $date }
calendar-file-gone = Je n’ai plus ce fichier. Réimporte-le avec `/calendar upload`.
calendar-all-day-question = **Des événements « toute la journée » bloquent { $blocked } de tes { $days } prochains jours.** Tu es vraiment indisponible ces jours-là ? Si ce sont des anniversaires, des dates scolaires ou des rappels, je peux ignorer les journées entières de cet agenda.
calendar-button-all-day-busy = Oui, je suis indispo
calendar-button-all-day-not-busy = Non, ignore-les
calendar-refreshed = C’est actualisé.
calendar-partly-refreshed = Je n’ai pas pu tout actualiser.
calendar-nothing-to-refresh = Il n’y a aucun agenda associé à actualiser.
calendar-unlinked = J’ai retiré { QUOTE($label) } et tout ce que j’y avais lu.

calendar-link-fresh = ✅ À jour, lu { TIME($readAt, style: "R") }.
calendar-link-stale = 🕓 Dernière lecture { TIME($readAt, style: "R") }.
calendar-upload-fresh = ✅ Importé { TIME($readAt, style: "R") }. Réimporte-le quand ton agenda change.
calendar-upload-stale = 🕓 Importé { TIME($readAt, style: "R") }. Réimporte-le quand ton agenda change.
calendar-failing = ⚠️ Actualisation impossible : j’utilise la copie lue { TIME($readAt, style: "R") }.
calendar-failing-with-retry = { calendar-failing } Je réessaierai { TIME($retryAt, style: "R") }.
calendar-warning = ⚠️ { $warning }
calendar-never-busy = Aucune plage occupée dans les { $days } prochains jours.
calendar-busy =
    { $periods ->
        [one] { $figures } plage occupée
       *[other] { $figures } plages occupées
    } dans les { $days } prochains jours, { $hours ->
        [one] { $hours } heure
       *[other] { $hours } heures
    } en tout.
calendar-free-events-count = Les événements marqués « disponible » comptent comme occupés.
calendar-free-events-left-out = Certains événements sont marqués « disponible » et ne comptent donc pas.
calendar-all-day-ignored = Les journées entières sont ignorées.
calendar-button-count-free = Compter même si « disponible »
calendar-button-leave-out-free = Ignorer si « disponible »
calendar-button-count-all-day = Compter les journées entières
calendar-button-ignore-all-day = Ignorer les journées entières
calendar-button-unlink = Retirer
calendar-button-declined = Invitations refusées
calendar-owner-unknown = Quelqu’un a refusé certains de ces événements. Si c’est toi, donne ton adresse sous **{ calendar-button-declined }** et ils ne compteront pas.
calendar-owner = Les invitations que { QUOTE($owner) } a refusées ne comptent pas.
calendar-owner-address = Ton adresse e-mail dans cet agenda
calendar-owner-hint = Elle me dit seulement quelles invitations tu as refusées. Laisse vide et je l’oublie.
calendar-not-an-address = { QUOTE($text) } n’est pas une adresse e-mail. Donne celle où arrivent tes invitations, comme `ann@example.org`.
calendar-owner-upload-again = C’est noté. Je ne garde pas les fichiers, donc ça s’appliquera quand tu le réimporteras avec `/calendar upload`, sous le même nom.

calendar-list-title = Tes agendas
calendar-list-empty = Tu n’as aucun agenda, alors je me fie seulement à tes horaires habituels. Ajoutes-en un avec `/calendar link` ou `/calendar upload`.
calendar-button-link = Associer un agenda
calendar-menu-show = Voir ou modifier un agenda
calendar-menu-unlink = Choisir l’agenda à retirer
calendar-which-to-unlink = Quel agenda dois-je retirer ?
calendar-kind =
    { $kind ->
       *[link] Associé
        [upload] Importé
    }
subscribe-lead = Ajoute ce lien une seule fois à ton agenda. Il contient les sorties où tu viens, même peut-être, et suit les déplacements et les annulations.
subscribe-renewed = Ton ancien lien ne marche plus. Retire-le de ton agenda, et ajoute celui-ci.
subscribe-how =
    - **Google**, sur le web : Autres agendas > + > À partir de l’URL. Google peut mettre un jour à suivre un changement.
    - **Apple :** Nouveau calendrier > Ajouter un calendrier avec abonnement.
    - **Outlook :** Ajouter un calendrier > S’abonner à partir du web.
subscribe-secret = -# Toute personne qui a le lien voit ces sorties. **Nouveau lien** désactive l’ancien.
subscribe-new-link = Nouveau lien
subscribe-off = Je ne peux pas te donner de lien, car la personne qui héberge ce bot n’a pas défini `PUBLIC_URL`.
subscribe-file = À la place, voici tes sorties dans un fichier. Il ne suit ni les déplacements ni les annulations.
subscribe-file-refused = Discord n’accepte pas de fichiers ici pour le moment. Refais cette commande en MP avec moi pour avoir tes sorties dans un fichier.
subscribe-no-plans = Dès que tu viens à une sortie, cette commande te donne un fichier à la place.
