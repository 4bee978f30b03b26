join-button = Je m’inscris
join-what-is-stored = Ce qui est conservé
join-consent-counting = Tant que le comptage est activé, je compte les réponses, mentions, réactions, discussions, appels et sorties entre membres inscrits, y compris dans l’historique récent si un admin l’autorise. Je ne lis jamais ce que tu écris. `/me forget` efface tout.
join-consent-not-counting = Je garde ton fuseau horaire, tes horaires et les amis que tu indiques. Je ne lis jamais tes messages, et je te demanderais avant de les compter. `/me forget` efface tout.
join-small-print = -# Je garde ton fuseau et tes horaires. Là où le comptage est activé, je compte tes interactions avec les autres, historique récent compris, sans jamais lire ce que tu écris. `/me forget` efface tout.
join-is-it = **Il est bien { $time } chez toi ?** Alors un clic suffit. Sinon, ou pour régler tes horaires, appuie sur **Je m’inscris**.
join-yes = Oui, il est { $time }
join-offer = Pas besoin de t’inscrire pour répondre. Si tu le fais, je pourrai te proposer pour les sorties de tes amis, aux horaires qui te vont.
join-to-befriend = Pour indiquer des amis, il faut t’inscrire. Je les ajouterai aussitôt.
join-to-plan = Pour organiser une sortie, il faut t’inscrire. Je reprendrai aussitôt là où tu en étais.
join-to-answer = Ce serveur réserve les sorties aux membres inscrits. Inscris-toi, et je transmettrai aussitôt ta réponse.
join-needs-zone = Il me faut d’abord ton fuseau horaire, par exemple `/join timezone: Paris`.
join-still-erasing = Je suis encore en train d’effacer tes données. Réessaie dans une minute.
joined-first-time = Bienvenue ! Je peux maintenant te proposer pour les sorties de ce serveur.
joined-again = Tu as déjà rejoint Convene ici. Voici ce que j’ai maintenant :
joined-next-steps = `/me hours` les modifie, et `/plan` réunit un groupe.
counting-turned-on = **Le comptage est maintenant activé ici**, pour que je propose des gens qui se connaissent. Ton inscription s’est faite sans, donc rien de toi n’est compté avant ton accord. Tu peux organiser dans les deux cas.
counting-agree = J’accepte
counting-decline = Non, merci
counting-agreed = Merci. J’apprends désormais qui tu connais ici d’après la fréquence de tes échanges.
counting-declined = Rien de toi n’est compté ici. Si tu changes d’avis, `/join` repose la question.

form-join-title = Rejoindre Convene
form-hours-title = Tes horaires habituels
form-zone = Fuseau horaire
form-zone-hint = Une ville près de chez toi, ou l’heure qu’il est chez toi.
form-zone-is-it = Il est { $time } chez toi ? Alors laisse vide. Sinon, écris une ville ou ton heure.
form-boxes = Quand es-tu libre d’habitude ?
form-box =
    { $box ->
        [weekday-mornings] Le matin en semaine
        [weekday-afternoons] L’après-midi en semaine
       *[weekday-evenings] Le soir en semaine
        [weekend-days] Le week-end en journée
        [weekend-evenings] Le week-end en soirée
        [late-nights] Tard la nuit
    }, { $hours }
form-zone-example = Paris
form-hours = Horaires habituels
form-hours-hint-new = Seulement si les cases ne conviennent pas. Ce que tu écris ici les remplace.
form-hours-hint-change = Quand tu es libre d’habitude. Laisse vide pour ne rien changer.
form-hours-example = lun-ven 18h-23h, le week-end 10h-1h

habits-zone = **Fuseau horaire :** { $zone }
habits-hours = **Horaires habituels :** { $hours }
habits-default-hours = **Horaires habituels :** { $hours } (par défaut)

card-post = Publier la carte d’inscription
card-title = Envie de recevoir des invitations ?
card-body = Convene trouve des gens qui se connaissent et un créneau où tout le monde est libre. Inscris-toi pour organiser des sorties avec `/plan` et qu’on pense à toi pour celles des autres.
card-consent-heading = Ce que tu acceptes
card-posted = La carte d’inscription est publiée. Épingle-la pour que les nouveaux membres la trouvent aussi.
card-wrong-channel = Je ne peux pas publier ici. Essaie dans un salon textuel.
card-bot-cannot-post = Il me manque des permissions dans ce salon : { ALL($permissions) }. Un admin peut me les accorder, ou tu peux essayer un autre salon.
card-too-soon = La carte d’inscription vient d’être publiée. Tu pourras la republier { TIME($nextAt, style: "R") }.

help-title = Qu’as-tu envie de faire ?
help-commands =
    {"**"}Un dîner entre amis**
    `/plan what: Dîner with: @Anne @Léo`
    {"**"}Une campagne, le soir qui convient**
    `/plan what: Campagne with: @Anne @Léo @Eva needs: @Gwen at-least: 4 when: chaque semaine`
    {"**"}Une soirée de club ouverte à tous**
    `/plan what: Soirée club open: True when: chaque jeudi 19h`
    {"**"}Un voyage**
    `/plan what: Voyage with: @Anne @Léo duration: un week-end when: les 3 prochains mois`
help-for-you =
    `/plans` liste ce qui est prévu.
    `/join` me permet de te proposer.
    `/me away`, `/calendar link` et `/calendar upload` disent quand tu n’es pas libre.
    `/me avoid` te tient à l’écart de quelqu’un.
    `/me forget` efface tes données.
help-ties-heading = Comment je sais qui tu connais
help-ties-counting = Grâce aux amis que tu indiques avec `/me friend`, et aux réponses, mentions, réactions, discussions, moments en vocal et sorties entre deux personnes inscrites. Ça doit être réciproque, et ça s’estompe avec le temps. Personne ne voit jamais de score.
help-ties-not-counting = Uniquement grâce aux amis que tu indiques avec `/me friend`. Le comptage est désactivé ici.
help-stored-heading = Ce qui est conservé
help-stored =
    Avant ton inscription : seulement ton identifiant et tes réponses dans les sorties où l’on te nomme ou auxquelles tu réponds, ta liste de personnes à éviter et `/me invitations` si tu les règles, et pendant un jour le nombre de notifications que quelqu’un t’a envoyées.
    Après : ton fuseau horaire, tes horaires et tes absences, tes listes d’amis et de personnes à éviter, les liens et plages occupées de tes agendas, tes sorties{ $counting ->
        [on] , et un décompte, qui s’estompe, de tes interactions avec chaque autre membre
       *[off] {""}
    }.
    Tout est chiffré. Je ne garde jamais ce que tu écris, ni les titres de tes événements.
help-privacy-heading = Ta vie privée
help-privacy = Personne d’autre ne voit ton cercle, ta liste de personnes à éviter ou le contenu de ton agenda. Une personne qui organise une sortie avec toi découvre quand même certains de tes moments libres. `/me export` te donne toutes tes données, et `/me forget` les efface. Les deux marchent aussi en message privé avec moi.
help-policy-button = Confidentialité
help-policy-attached = Voici la politique de confidentialité (en anglais).
