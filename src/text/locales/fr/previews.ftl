preview-looked-at = Recherche : { $reading } ({ $zone }).
preview-organiser = { USER($userId) } (toi)
preview-when = 🗓️ { TIME($start) }, pendant { DURATION($minutes) }
preview-stretch = 🗓️ Du { TIME($start) } au { TIME($end) }
preview-whole-days =
    🗓️ { $days } ({ TIME($start, style: "R") }), { $count ->
        [one] toute la journée
       *[other] { $count } jours
    }
preview-repeats = 🔁 Se répète { $rule }
preview-asks-each-round = { preview-repeats }. Je demande les dispos à chaque fois.
preview-first-round = 🗓️ Première fois : { $days } ({ $length })
preview-own-clash = ⚠️ Tu as déjà dit oui à { TITLE($what) } à ce moment-là.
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
preview-outside-part = Le titre évoque { preview-part }, mais c’est le créneau possible le plus proche.
preview-short-notice = ⚠️ C’est dans moins d’un jour.
preview-range =
    Ce sera confirmé dès que { $atLeast } personnes auront dit oui{ $free ->
        [0] {""}
        [one] , et { $free } place reste libre
       *[other] , et { $free } places restent libres
    }.
preview-group = 👥 { ALL($people) }
preview-left-out = -# Pas dans ce groupe : { USERS($userIds) }.
preview-left-out-but-asked = { preview-left-out } **{ ask-times }** s’adresse à toutes les personnes nommées.
preview-guess =
    { $count ->
        [one] Je ne peux que supposer que cette personne est libre.
       *[other] Je ne peux que supposer que tout le monde est libre.
    }
preview-guess-some =
    { $count ->
        [one] Pour une personne, je ne peux que supposer qu’elle est libre.
       *[other] Pour { $count } personnes, je ne peux que supposer qu’elles sont libres.
    }
no-looks-left = -# Ce créneau est peut-être pris pour { USERS($userIds) }. Je n’ai pas consulté l’agenda, car la limite quotidienne de consultations est atteinte.
preview-open-call =
    {"**"}Invitation ouverte :** { $seats ->
        [0] les personnes que tu as nommées ont toutes les places, et les autres peuvent se mettre sur la liste d’attente.
        [one] { $seats } place ira à la première personne qui répond dans ce salon.
       *[other] { $seats } places iront aux premières personnes qui répondent dans ce salon.
    }

why-untied =
    { $count ->
        [one] Une place va à quelqu’un que tu ne connais peut-être pas.
       *[other] { $count } places vont à des membres que tu ne connais peut-être pas.
    }
why-close =
    { $count ->
        [one] J’ai choisi quelqu’un de ton entourage.
       *[other] J’ai choisi des gens de ton entourage.
    }
why-mixed = J’ai privilégié les personnes qui attendent une invitation depuis le plus longtemps.
why-again = Ce sont les mêmes personnes qu’avant.
why-from-role = J’ai cherché parmi { ROLE($roleId) }.
why-all-know = Tout le monde se connaît.
why-some-strangers = Tout le monde ne se connaît pas encore.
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
preview-picture = Graphique
preview-hide-picture = Masquer le graphique
other-times = Autres créneaux

preview-note =
    { $note ->
        [no-other-group] Je n’ai pas d’autre groupe à montrer, alors revoici le plus proche.
        [no-replacement] Personne d’autre ne peut prendre sa place, alors je n’ai rien changé.
        [nothing-to-mix] Privilégier les personnes pas invitées récemment donne le même groupe. **Autres groupes** montre le reste.
       *[no-longer-holds] Quelque chose a changé depuis ma proposition, alors j’ai refait la recherche. Rien n’a été envoyé.
    }
preview-time-gave-way = ⚠️ J’ai changé de créneau, car { $time } ne convient pas à ce groupe.
preview-guests-gave-way = ⚠️ Pour y arriver, j’ai dû retirer { USERS($userIds) }.
preview-not-yours = Cet aperçu n’est pas le tien. `/plan` t’en crée un.
preview-discarded = C’est abandonné. Personne n’a été contacté.
preview-expired = Cet aperçu a expiré, et rien n’a été envoyé. Refais `/plan` pour en avoir un nouveau.
preview-changed = L’aperçu a changé juste avant ton clic. Le voici à jour.
preview-unknown-choice = Ce choix n’existe pas dans cet aperçu. Prends-en un autre, ou refais `/plan`.

send-done = L’invitation pour { TITLE($what) } est envoyée. `/plans` te permet de déplacer, d’annuler ou de répéter la sortie.
send-asked = J’ai demandé les dispos pour { TITLE($what) }, et je fixerai le meilleur créneau une fois les réponses reçues. Je considère qu’ils te vont tous, sauf si tu choisis les tiens ci-dessous.
send-delayed = La sortie { TITLE($what) } est enregistrée. Discord n’accepte pas de messages pour le moment, je la publierai dès que possible.
send-no-group = Il n’y a pas encore de groupe à inviter. Choisis d’abord un des changements.
send-plan-gone = Cette sortie n’est plus enregistrée. Refais `/plan`.
send-blocked = L’AutoMod de ce serveur a bloqué l’invitation. Refais `/plan` avec d’autres mots dans `what` et `where`.
send-forbidden = Discord ne m’a pas laissé publier ici, alors rien n’a été envoyé. Demande à un admin de vérifier `/setup`, ou utilise un autre salon.
send-no-private-threads = Discord n’a de fils privés que dans les salons textuels classiques. Organise la sortie dans l’un d’eux, ou envoie-la ici.

no-match-too-few-joined = **Trop peu de membres sont inscrits** pour que je forme un groupe de { $people }. Choisis qui tu veux dans ce salon avec **Ajouter du monde** : pas besoin d’inscription.
no-match-too-few-in-role = **Trop peu de membres inscrits** ont ce rôle et voient ce salon pour former un groupe de { $people }. Choisis-en d’autres avec **Ajouter du monde** : pas besoin d’inscription.
no-match-too-few-ties = **Trop peu de gens se connaissent** autour de toi pour un groupe de { $people }, d’après ce que je sais pour l’instant. Choisis qui tu veux avec **Ajouter du monde**, ou indique des amis avec `/me friend`.
no-match-organiser-busy = **Tu n’es pas libre à ce moment-là,** d’après tes horaires et ton agenda. `/me show` affiche ta semaine.
no-match-organiser-away = **Ces jours-là, tu n’es pas là ou tu as autre chose de prévu.** `/me away` affiche tes dates.
no-match-no-common-time = **Il n’y a pas de créneau commun** pour ces personnes à ce moment-là.
no-match-no-group = **Je n’ai trouvé aucun groupe de { $people }** qui puisse se voir à ce moment-là.
no-match-gave-up = **La recherche a été écourtée** avant de trouver un groupe de { $people }. Il en existe peut-être un quand même.
no-match-next =
    { $remedies ->
        [0] Une invitation ouverte donne les places aux plus rapides.
        [one] Avec le changement du premier bouton, je trouve un groupe.
       *[other] Avec le changement de l’un des { $remedies } premiers boutons, je trouve un groupe.
    }
no-match-open-call = Invitation ouverte
no-match-back = Retour
no-match-worth-asking = Cela dit, les horaires habituels ne sont qu’une estimation : **Demander les dispos** pourrait bien en trouver un.
no-match-would-ask = 👥 Je demanderais à { USERS($userIds) }

remedy-attend = Je peux quand même
remedy-unblock = Faire sans { ALL($names) }
remedy-fewer = Moins de monde : { $people }
remedy-shorter = Plus court : { DURATION($minutes) }
remedy-later = Plus tard : { $time }
remedy-wider =
    Élargir : { $reach ->
        [2] amis d’amis
       *[other] au-delà des amis d’amis
    }
remedy-strangers = Accepter des gens qui ne se connaissent pas
remedy-fill = Compléter avec d’autres
remedy-unnamed = Choisis les gens pour moi
