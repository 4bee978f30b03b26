request-needs-title = Dis ce que tu veux faire, par exemple `what: Jeux de société`.
request-fewest-above-most = `at-least` vaut { $atLeast }, mais le groupe est limité à { $people }. Mets `people: { $atLeast }` ou baisse `at-least`.
request-organiser-left-out = Tu fais toujours partie de ta propre sortie. Retire ton nom de `without`.
request-group-too-large = Un groupe est limité à { $most } personnes, en te comptant. Nommes-en moins dans `with`.
request-named-and-left-out = { USER($userId) } est à la fois dans `with` et dans `without`. Choisis l’un des deux.
request-names-avoided = { USER($userId) } est dans ta liste de personnes à éviter. Retire cette personne de `with`, ou modifie la liste avec `/me avoid`.
request-names-role = `{ $option }` attend des personnes, pas des rôles. Pour choisir parmi les membres d’un rôle, utilise l’option `role`.
request-unknown-person = Je ne sais pas qui est { QUOTE($typed) }. Tape @ et choisis chaque personne dans la liste de Discord, par exemple `{ $option }: @Anne @Léo`.
request-out-of-range = `{ $option }` est un nombre entier de { $least } à { $most }, par exemple `{ $option }: { $example }`.
request-time-passed = Ce moment est déjà passé. Refais `/plan` avec un `when` plus tardif, par exemple `when: demain soir`.
request-needs-role = Sur ce serveur, il faut le rôle { ROLE($roleId) } pour organiser. Demande à quelqu’un qui l’a, ou à un admin.
request-named-cannot-see =
    Ce salon n’est pas visible pour { USERS($userIds) }. Choisis-en un que tout le groupe voit, ou fais sans { $count ->
        [one] cette personne
       *[other] ces personnes
    }.
request-names-bot =
    { USERS($userIds) } { $count ->
        [one] est un bot
       *[other] sont des bots
    }, et les bots ne sont jamais invités. Ne nomme que des personnes.
request-named-takes-none =
    { USERS($userIds) } { $count ->
        [one] a limité qui peut l’inviter, je ne peux donc pas le faire. Fais sans cette personne : elle pourra
       *[other] ont limité qui peut les inviter, je ne peux donc pas le faire. Fais sans ces personnes : elles pourront
    } quand même demander une place.
request-named-not-joined =
    { USERS($userIds) } { $count ->
        [one] n’a pas rejoint Convene, et ce serveur réserve les sorties aux membres inscrits. Fais sans cette personne, ou demande-lui
       *[other] n’ont pas rejoint Convene, et ce serveur réserve les sorties aux membres inscrits. Fais sans ces personnes, ou demande-leur
    } de lancer `/join`.
request-private-thread-too-large = Sur un serveur aussi grand, je ne peux pas savoir qui est dans ce fil privé. Nomme les personnes à inviter dans `with`.
request-member-too-fast = Tu organises plus vite que je ne le permets. Attends quelques secondes, puis réessaie.
request-server-too-fast = Beaucoup de monde organise des sorties ici en même temps. Attends quelques secondes, puis réessaie.
request-solver-busy = Je m’occupe de beaucoup de sorties en ce moment. Réessaie dans une minute.
request-too-many-plans = Tu as déjà { $most } sorties à venir. Annules-en d’abord une avec `/plans`.

plan-with-title = Organiser une sortie ensemble
plan-with-what = Quoi ?
plan-with-what-example = Jeux de société
plan-with-when = Quand ?
plan-with-when-hint = Laisse vide pour les 14 prochains jours.
plan-with-when-example = vendredi soir
plan-with-people = Combien de personnes ?
plan-with-people-hint = Laisse vide si c’est juste vous deux. Tu pourras ajouter du monde ensuite.
form-plan-title = Organiser une sortie
form-plan-who = Avec qui ?
form-plan-who-hint = Pas besoin d’inscription. Je propose du monde pour les autres places.
form-plan-people-hint = En te comptant. Laisse vide pour 4, ou pour toutes les personnes choisies s’il y en a plus.
form-plan-open-people-hint = En te comptant. Laisse vide pour qui veut venir.

request-has-invite = Une sortie ne peut pas contenir d’invitation à un serveur Discord, car AutoMod ne vérifie pas ce que je publie. Enlève le lien, et publie-le toi-même.
request-barred = Les modos t’ont interdit d’organiser des sorties sur ce serveur. Tu peux toujours répondre aux invitations, et annuler tes propres sorties avec `/plans`.

doubt-half-of-day = Cette heure peut être avant ou après midi. Laquelle veux-tu dire ?
doubt-role = `with` attend des personnes, et Discord ne me dit pas qui a un rôle. Je peux choisir parmi les membres inscrits qui l’ont, comme le fait l’option `role`.
doubt-all-of-role = Tous les inscrits de { $role } ({ $count })
doubt-some-of-role = En choisir { $count } dans { $role }
doubt-title = Le titre semble dire quand ou avec qui, et cet aperçu n’en tient pas compte. Le dernier bouton le fait.
doubt-stretch = J’ai cherché { DURATION($minutes) } dans ces jours-là. Tu pensais à toute la période ?
doubt-whole-stretch = Prévoir toute la période
doubt-with = Avec { ALL($names) }
doubt-from-role = Invités parmi { $role }
doubt-expired = Ce choix n’est plus proposé. Refais `/plan`.
