me-picked-self = Ça, c’est toi. Choisis quelqu’un d’autre dans `member`.
me-picked-bot = C’est un bot, et les bots ne sont jamais invités. Choisis une personne dans `member`.

show-away = **Absences :** { $dates }
show-reminders =
    {"**"}Rappels en message privé :** { $byDm ->
        [on] activés
       *[off] désactivés
    }
show-change-hours = Modifier mes horaires
show-circle = -# **Ton cercle :** { $circle }
circle-in-dm = Tu en as un par serveur. Lance `/me show` là-bas pour le voir.
circle-not-joined = Tu n’as pas rejoint Convene sur ce serveur. `/join` le fait en une étape.
circle-empty-counting = Personne pour l’instant. Indique des amis avec `/me friend`, ou discute avec des membres inscrits.
circle-empty-not-counting = Personne pour l’instant. Indique des amis avec `/me friend`.
circle-list =
    { $count ->
        [one] { USERS($userIds) }
       *[other] { USERS($userIds) } (sans ordre particulier)
    }
circle-long-list =
    { USERS($userIds) }, plus { $more ->
        [one] { $more } autre
       *[other] { $more } autres
    } (sans ordre particulier)

hours-saved = C’est enregistré, pour tous tes serveurs.
hours-change = Modifier

away-saved = C’est noté (**{ $dates }**) : pas de nouvelle sortie pour toi à ce moment-là.
away-saved-with-plans =
    { away-saved } Tu participes encore à { $count ->
        [one] { $count } sortie
       *[other] { $count } sorties
    } sur cette période : voir `/plans`.
away-next = Prochaines dates : { $dates }.
away-removed = C’est retiré.
away-none = Tu n’as aucune absence. Choisis des jours ci-dessous, ou écris-les : `/me away dates: la semaine prochaine`, `jeudi 14h-22h` ou `4 jours de travail, 4 de repos à partir de lundi`.
away-heading = Tes absences :
away-remove-menu = Retirer des absences
away-pick-menu = Choisis tes jours d’absence
away-by-pattern = Déjà pris par une absence régulière
away-list-full = Je peux garder { $most } absences à la fois. Lance `/me away` pour en retirer une d’abord.

friend-list =
    Les amis que tu as indiqués ici : { USERS($userIds) }.
    -# Pour retirer quelqu’un, indique cette personne dans `member` avec `remove: True`.
friend-list-empty = Tu n’as pas encore indiqué d’amis ici. Choisis ci-dessous les gens que tu connais, ou ouvre le menu de quelqu’un puis **Applications → { command-add-as-friend }**.
friend-menu = Ajouter des amis
friend-added =
    { $count ->
        [one] { USERS($userIds) } compte maintenant parmi tes amis
       *[other] { USERS($userIds) } comptent maintenant parmi tes amis
    } pour les sorties que tu organises. Personne n’est prévenu. Si c’est réciproque, ça compte pour les sorties de tout le monde.
friend-removed =
    { USERS($userIds) } { $count ->
        [one] n’est plus
       *[other] ne sont plus
    } dans ta liste d’amis.
friend-not-joined =
    { USERS($userIds) } { $count ->
        [one] n’a pas rejoint Convene ici, alors je n’ai rien enregistré à son sujet. Tu peux quand même l’inviter
       *[other] n’ont pas rejoint Convene ici, alors je n’ai rien enregistré à leur sujet. Tu peux quand même les inviter
    } à une sortie avec `with`.
friend-list-full = Tu peux indiquer { $most } amis au plus ici, alors rien n’a été enregistré. Retire d’abord quelqu’un.
friend-too-many-at-once = Je peux prendre { $most } personnes à la fois. Mets-en moins dans `members`, et ajoute les autres ensuite.
friend-picked-self = Ça, c’est toi. Choisis quelqu’un d’autre.
friend-picked-bot = C’est un bot, et les bots ne sont jamais invités. Choisis une personne.

avoid-list =
    Tu évites { USERS($userIds) }. Je ne vous choisis jamais pour une même sortie, et je ne te mentionne jamais pour celles des personnes de cette liste. Personne d’autre ne le sait.
    -# Ajoute `member` et `remove: True` pour retirer quelqu’un.
avoid-list-empty = Ta liste de personnes à éviter est vide. Pour rester à l’écart de quelqu’un, lance `/me avoid member: @quelqu’un`. Cette personne n’en sait rien.
avoid-added =
    Désormais, je ne vous choisirai plus pour une même sortie, { USER($userId) } et toi, je ne te mentionnerai plus pour les siennes et je ne t’ajouterai pas à ses fils. Cette personne ne peut pas prendre de place dans tes invitations ouvertes.
    -# D’autres peuvent encore vous inviter ensemble, et je te préviens alors en privé. Je ne dirai jamais que tu l’évites, mais quelqu’un d’obstiné peut le deviner.
avoid-shared = Vous participez ensemble à { ALL($titles) }. Ça ne change pas, sauf si tu en décides autrement.
avoid-shared-plan = { TITLE($what) }
avoid-removed = { USER($userId) } n’est plus dans ta liste de personnes à éviter.
avoid-not-listed = { USER($userId) } n’est pas dans ta liste de personnes à éviter, donc rien ne change. `/me avoid` affiche la liste.
avoid-list-full = Ta liste de personnes à éviter est pleine ({ $most } au maximum). Retire d’abord quelqu’un.
invitations-choice =
    { $from ->
       *[anyone] tout le monde
        [circle] mon cercle
        [nobody] personne
    }
invitations-from =
    { $from ->
       *[anyone] Tu acceptes les invitations de **tout le monde**.
        [circle] Tu acceptes les invitations de **ton cercle** : les amis que tu indiques et les gens avec qui tu discutes. `/me show` en donne la liste.
        [nobody] Tu n’acceptes les invitations de **personne**. Tu peux quand même prendre une place dans une invitation ouverte.
    }
invitations-no-circle = Tu n’as pas rejoint Convene : ton cercle est vide et personne ne peut t’inviter. `/join` t’en crée un.
invitations-how-to-change = -# Ça vaut pour tous les serveurs. L’option `from` permet de le changer.

reminders-on = Les rappels en message privé sont **activés**. Pour les recevoir, il faut autoriser dans Discord les messages privés venant du serveur.
reminders-off = Les rappels en message privé sont **désactivés**. Je te les envoie dans le salon de la sortie.
reminders-turn-on = Activer
reminders-turn-off = Désactiver

data-none = Je n’ai aucune donnée sur toi.
data-file-refused = Discord n’accepte pas de fichiers ici pour le moment. Lance `/me export` en message privé avec moi, ou réessaie plus tard.
data-exported = Voici toutes tes données, de tous les serveurs.
data-exported-compressed = { data-exported } Le fichier est volumineux, il est donc compressé avec gzip.
forget-confirm = Ceci efface tes horaires, tes agendas, tes amis, ta liste de personnes à éviter, tes décomptes et ton choix `/me invitations` sur **tous les serveurs**, et te retire de toutes les sorties. C’est irréversible. `/me export` t’en donne une copie avant.
forget-cancels =
    ⚠️ Ça annule aussi { $count ->
        [one] la sortie
       *[other] les { $count } sorties
    } que tu organises. Pour en garder une, passe d’abord la main dans `/plans`.
forget-yes = Effacer mes données
forget-no = Les garder
forget-done = Tes données sont effacées : je ne compte plus tes interactions et ne te propose plus. On peut encore te nommer dans une sortie, sauf si tu l’empêches avec `/me invitations`.
forget-kept = Rien n’a été effacé.
