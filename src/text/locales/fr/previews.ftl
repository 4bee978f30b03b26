preview-looked-at = Recherche : { $reading } ({ $zone }).
preview-footer = { preview-looked-at } Personne n’est contacté avant ton envoi.
preview-organiser = { USER($userId) } (toi)
preview-part =
    { $part ->
        [breakfast] l’heure du petit-déjeuner
        [brunch] l’heure du brunch
        [lunch] l’heure du déjeuner
       *[dinner] l’heure du dîner
        [night] la soirée
        [evening] la soirée
        [afternoon] l’après-midi
        [daytime] la journée
        [morning] la matinée
    }
preview-in-part = -# Le titre évoque { preview-part }, alors j’ai choisi ce moment.
preview-outside-part = -# Le titre évoque { preview-part }, mais c’est le créneau possible le plus proche.
preview-short-notice = -# ⚠️ C’est dans moins d’un jour, car rien ne convient plus tard.
preview-named-left-out =
    { $count ->
        [one] Ça ne colle pas pour une des personnes nommées. Elle peut
       *[other] Ça ne colle pas pour { $count } des personnes nommées. Elles peuvent
    } quand même prendre une place libre.
preview-range =
    Ce sera confirmé dès que { $atLeast } personnes auront dit oui{ $free ->
        [0] {""}
        [one] , et { $free } place reste libre
       *[other] , et { $free } places restent libres
    }.
preview-group = 👥 { ALL($people) }
preview-unconfirmed = -# † Pas confirmé par un agenda à jour, mais dans ses horaires habituels.
no-looks-left = -# Je n’ai pas utilisé l’agenda de { USERS($userIds) }, ce créneau est donc peut-être pris. Un agenda ne permet qu’un certain nombre de consultations en 24 heures, et il n’en reste plus pour toi.
preview-time-unknown = -# ‡ N’a pas rejoint Convene, ses dispos sont donc inconnues. Ça n’empêche pas de répondre.
preview-open-call =
    {"**"}Invitation ouverte :** { $seats ->
        [0] les personnes que tu as nommées ont toutes les places, et les autres peuvent se mettre sur la liste d’attente.
        [one] { $seats } place ira à la première personne qui répond dans ce salon.
       *[other] { $seats } places iront aux premières personnes qui répondent dans ce salon.
    }

why-basis =
    { $basis ->
       *[closest] le groupe le plus proche de toi qui est libre en même temps
        [next] un autre groupe proche qui est libre en même temps
        [swapped] le groupe le plus proche après ce remplacement
        [mixed] un groupe proche qui privilégie les personnes pas invitées récemment
        [again] les mêmes personnes qu’avant, de nouveau libres en même temps
        [cut-short] le groupe le plus proche que j’ai trouvé à temps
    }
why-group = **Pourquoi ce groupe :** { why-basis }.
why-group-from-role = **Pourquoi ce groupe :** { why-basis }, parmi les membres de { ROLE($roleId) }.
why-group-from-server = **Pourquoi ce groupe :** { why-basis }, sur tout le serveur.
why-pair-knows = Vous vous connaissez.
why-all-named = **Pourquoi ce groupe :** ce sont les personnes que tu as nommées.
why-most-named = **Pourquoi ce groupe :** il réunit le plus possible des personnes que tu as nommées.
why-untied =
    Je ne sais pas encore si tu connais bien { USERS($userIds) } : { $count ->
        [one] cette personne prend une place
       *[other] ces personnes prennent des places
    } que tes connaissances ne pouvaient pas occuper. **Ajouter du monde** permet d’y mettre quelqu’un d’autre.
why-all-know = Tout le monde se connaît.
why-each-knows =
    { $known ->
        [0] Quelqu’un n’y connaît encore personne.
        [one] Tout le monde y connaît au moins une personne.
       *[other] Tout le monde y connaît au moins { $known } personnes.
    }
why-named-are-friends = Les personnes que tu as nommées comptent parmi tes amis.
why-cut-short = La recherche a été écourtée : il existe peut-être un groupe plus proche.

preview-send = Envoyer les invitations
preview-send-privately = Envoyer dans un fil privé
preview-post-open-call = Publier l’invitation
preview-other-groups = Autres groupes
preview-mix = Varier un peu
preview-unmix = Les plus proches d’abord
preview-swap = Remplacer quelqu’un
preview-add-people = Ajouter du monde
preview-unnamed-guest = Une personne invitée
preview-discard = Abandonner
other-times = Autres créneaux

preview-note =
    { $note ->
        [no-other-group] Je n’ai pas d’autre groupe à montrer, alors revoici le plus proche.
        [no-replacement] Personne d’autre ne peut prendre sa place.
        [nothing-to-mix] Privilégier les personnes pas invitées récemment donne le même groupe. **Autres groupes** montre le reste.
       *[no-longer-holds] Quelque chose a changé depuis ma proposition, alors j’ai refait la recherche. Rien n’a été envoyé.
    }
preview-not-yours = Cet aperçu n’est pas le tien. `/plan` t’en crée un.
preview-discarded = C’est abandonné. Personne n’a été contacté.
preview-expired = Cet aperçu a expiré, et rien n’a été envoyé. Refais `/plan` pour en avoir un nouveau.
preview-changed = L’aperçu a changé juste avant ton clic. Le voici à jour.
preview-unknown-choice = Ce choix n’existe pas dans cet aperçu. Prends-en un autre, ou refais `/plan`.

send-done = C’est envoyé pour { TITLE($what) }. `/plans` te permet de déplacer, d’annuler ou de répéter la sortie.
send-asked = J’ai demandé les dispos pour { TITLE($what) }, et je fixerai moi-même le meilleur créneau. Je considère qu’ils te vont tous, sauf si tu choisis aussi les tiens.
send-delayed = La sortie { TITLE($what) } est enregistrée. Discord n’accepte pas de messages pour le moment, je la publierai dès que possible.
send-no-group = Il n’y a pas encore de groupe à inviter. Choisis d’abord un des changements.
send-plan-gone = Cette sortie n’est plus enregistrée. Refais `/plan`.
send-blocked = L’AutoMod de ce serveur a bloqué l’invitation. Refais `/plan` avec d’autres mots dans `what` et `where`.
send-forbidden = Discord ne m’a pas laissé publier ici, alors rien n’a été envoyé. Demande à un admin de vérifier `/setup`, ou utilise un autre salon.
send-no-private-threads = Discord n’a de fils privés que dans les salons textuels classiques. Organise la sortie dans l’un d’eux, ou envoie-la ici.

no-match-too-few-joined = **Trop peu de membres sont inscrits** pour que je forme un groupe de { $people }. Choisis qui tu veux dans ce salon avec **Ajouter du monde** : pas besoin d’inscription.
no-match-too-few-in-role = **Trop peu de membres inscrits** ont ce rôle et voient ce salon pour former un groupe de { $people }. Choisis-en d’autres avec **Ajouter du monde** : pas besoin d’inscription.
no-match-too-few-ties = **Trop peu de gens se connaissent** autour de toi pour un groupe de { $people }, d’après ce que je sais pour l’instant. Choisis qui tu veux avec **Ajouter du monde**, ou indique des amis avec `/me friend`.
no-match-organiser-busy = **Il n’y a pas de créneau commun**, car tu n’es toi-même pas libre pendant { DURATION($minutes) } à ce moment-là. `/me show` affiche ta semaine, et `/me hours` modifie tes horaires habituels.
no-match-no-common-time = **Il n’y a pas de créneau commun** : je n’ai trouvé aucun groupe de { $people } qui puisse se voir pendant { DURATION($minutes) } à ce moment-là.
no-match-gave-up = **La recherche a été écourtée** avant de trouver un groupe de { $people }. Il en existe peut-être un quand même.
no-match-next =
    { $remedies ->
        [0] Une invitation ouverte donne les places aux plus rapides.
        [one] J’ai vérifié que ce changement donne un groupe.
       *[other] J’ai vérifié que chacun de ces changements donne un groupe.
    }
no-match-open-call = Invitation ouverte
no-match-worth-asking = Cela dit, les horaires habituels ne sont qu’une estimation : **Demander les dispos** pourrait bien en trouver un.

remedy-attend = Je peux quand même
remedy-unblock = Faire sans { ALL($names) }
remedy-fewer = Moins de monde : { $people }
remedy-shorter = Plus court : { DURATION($minutes) }
remedy-later = Plus tard : { $reading }
remedy-wider =
    Élargir : { $reach ->
        [2] amis d’amis
       *[other] au-delà des amis d’amis
    }
remedy-strangers = Davantage d’inconnus : { $strangers } max. chacun
remedy-fill = Compléter avec d’autres
remedy-unnamed = Sans exiger tout le monde
