group-heading = Groupe { $number }
groups-lead = Les groupes pour { TITLE($what) }, le { $when } :
groups-changed = Ton groupe pour { TITLE($what) }, le { $when }, est maintenant :
groups-short-of = Pour un groupe de plus, il manque { ALL($missing) }.
notice-left-over = Aucun groupe de { TITLE($what) }, le { $when }, n’a encore de place pour toi. Je te préviens si ça change.
notice-left-over-no-time = Je n’ai pas trouvé de groupe pour toi à { TITLE($what) } cette fois. Choisir plus de créneaux aide.
invitation-of-group = **{ $group }** de { TITLE($what) } : { USERS($userIds) }.
invitation-all-picked = Tout le groupe a choisi ce créneau.
question-split =
    { TITLE($what) } forme maintenant { $count ->
        [one] un groupe
       *[other] { $count } groupes
    }, chacun avec son créneau et son invitation.
question-deadline-groups = Le { TIME($deadline, style: "f") }, je répartis les personnes qui ont répondu en groupes, chacun avec son créneau.
question-deadline-mixed = Le { TIME($deadline, style: "f") }, je répartis les personnes qui ont répondu en petits groupes de nouvelles têtes, chacun avec son créneau.
tally-split = Groupes : { $count }.
seat-me-with = Me placer avec
seat-me-lead = Si { TITLE($what) } est réparti en groupes, qui veux-tu dans le tien ? Choisis jusqu’à trois personnes. Personne ne le voit.
seat-me-saved = C’est noté. Je vous garde ensemble si possible, et personne ne le voit.
seat-me-sign-up-first = Inscris-toi d’abord, avec **Je viens** ou en choisissant tes créneaux. Tu pourras ensuite dire avec qui tu veux être.
split-button = Répartir en groupes
split-lead =
    { TITLE($what) } donne { $count ->
        [one] un groupe
       *[other] { $count } groupes
    }. Personne d’autre ne le voit avant que tu publies.
split-none = Les inscriptions actuelles ne forment aucun groupe de cette taille. Essaie une autre taille, ou attends du monde.
split-too-small = Il faut { $people } personnes par groupe pour avoir tous les rôles. Choisis une taille plus grande.
split-left-over = **Sans groupe ({ $count })** : { $names }
split-size = Taille des groupes
split-size-exact = Groupes de { $most }
split-size-range = Groupes de { $fewest } à { $most }
split-mix = Mélanger les gens
split-unmix = Garder les amis ensemble
split-post = Publier les groupes
split-posted = Les groupes sont publiés. Si quelqu’un s’inscrit plus tard ou se désiste, je les ajuste.
split-posted-as-plans = Chaque groupe a maintenant son propre plan. `/plans` permet de les gérer.
split-outdated = Les réponses ont changé, donc je n’ai rien publié. Voici les groupes maintenant.
split-move = Déplacer quelqu’un
split-move-lead = Dans quel groupe mettre { USER($userId) } ?
split-move-to = Déplacer vers
split-move-beside = Déplacer dans le groupe de
split-moved = { USER($userId) } est maintenant dans le groupe { $number }.
split-swapped = { USER($userId) } est maintenant dans le groupe { $number }. Pour garder les groupes complets, { USER($swappedId) } prend son ancienne place.
split-not-signed-up = { USER($userId) } ne fait pas partie de ces inscriptions. Choisis une personne affichée ici.
split-every-round = Répartir à chaque fois
split-auto = Répartir pour moi plus tard
split-auto-stop = Ne plus répartir automatiquement
split-auto-before = Je publie les groupes moi-même, trois heures avant le début.
split-auto-at-deadline = Je publie les groupes moi-même, à la date limite des réponses.
split-auto-stopped = Je ne publie plus les groupes moi-même.
groups-draft-changed = Ces groupes ne sont plus à jour. Appuie sur **Gérer**, puis sur **Répartir en groupes**.
groups-none-to-post = Il n’y a pas encore de groupe à publier. Essaie une autre taille, ou attends d’autres inscriptions.
groups-move-impossible = Je ne peux pas y mettre { USER($userId) } en gardant deux groupes qui tiennent. Essaie un autre groupe ou une autre taille.
introductions-start = Lancer les rencontres
introductions-title = Rencontres
introductions-started = Toutes les deux semaines, je demande ici quels créneaux conviennent, et je forme des groupes de 3 à 4 personnes qui ne se connaissent pas. Tu n’y participes que si tu réponds aussi.
introductions-running = Les rencontres sont déjà lancées, dans { CHANNEL($channelId) }. **Gérer** permet de les mettre en pause ou d’y mettre fin.
introductions-explained = Rencontres : de petits groupes, tous les 15 jours.
ask-me-organiser = C’est toi qui organises cette série, tu n’as donc pas à t’y inscrire. `/plans` montre toujours la prochaine édition.
