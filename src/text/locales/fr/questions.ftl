ask-times = Demander les dispos
question-headline = { USER($organiserId) } demande à { USERS($guestIds) } quels créneaux conviennent pour { TITLE($what) }.
question-days = 🗓️ Entre le { TIME($from, style: "D") } et le { TIME($to, style: "D") }, pendant { DURATION($minutes) }
question-one-day = 🗓️ Le { TIME($from, style: "D") }, pendant { DURATION($minutes) }
question-deadline = Je fixe le meilleur créneau dès que tout le monde a répondu, ou le { TIME($deadline, style: "f") }.
question-headline-open = { USER($organiserId) } demande les dispos pour { TITLE($what) }. Tout le monde peut répondre.
question-whole-days = 🗓️ { $length }, sur la période { $period }
question-deadline-open = Je fixe le meilleur créneau le { TIME($deadline, style: "f") }.
question-picks-secret = Personne ne voit tes choix.
question-picks-seen = L’orga voit qui a choisi quoi.
question-stuck = Aucun créneau ne va encore à assez de monde, alors c’est l’orga qui décide. Tu peux toujours répondre, ou modifier ta réponse.
question-answered = Ont répondu
question-lapsed = Aucun créneau n’a été trouvé pour { TITLE($what) }.
question-closed = Ce sondage est terminé.

pick-open = Choisir mes créneaux
pick-lead = Quels créneaux te vont pour { TITLE($what) } ? Ça dure { $length }. Choisis tous ceux qui conviennent : ils sont enregistrés aussitôt.
pick-menu = Créneaux qui me vont
pick-menu-if-need-be = Seulement s’il le faut
pick-none = Aucun ne me va
pick-other-zone = -# Ces heures sont dans le fuseau { $zone } : { $label }, c’est le { TIME($start, style: "f") } pour toi.
pick-saved =
    { $count ->
        [0] C’est noté : aucun de ces créneaux ne te va.
        [one] C’est noté : { $count } créneau te va.
       *[other] C’est noté : { $count } créneaux te vont.
    } Tu peux changer d’avis ici tant que rien n’est fixé.
pick-saved-instead =
    { $count ->
        [0] C’est noté : aucun de ces créneaux ne te va, je ne les proposerai donc pas.
        [one] C’est noté : { $count } autre créneau te va, au cas où la sortie serait déplacée.
       *[other] C’est noté : { $count } autres créneaux te vont, au cas où la sortie serait déplacée.
    }
pick-earlier-question = C’était un ancien menu. J’ai gardé tes choix, mais voici les créneaux proposés maintenant : choisis aussi parmi ceux-là.
pick-settled =
    { TITLE($what) }, ce sera le { $when }. { $standing ->
        [going] J’ai noté **Je viens** pour toi.
        [maybe] Tu viendras peut-être.
        [no] J’ai noté que tu ne viens pas. Appuie sur **Je viens** si finalement tu peux.
        [queued] Tu es sur la liste d’attente, et je te préviens si une place te revient.
       *[unanswered] Tu peux venir ?
    }
pick-count = { $count } dispo
pick-done = Terminé
pick-same = Comme la dernière fois
pick-same-none = Aucun de tes choix de la dernière fois n’est possible pour cette édition. Choisis dans le menu.
pick-show-all = Voir tous les créneaux
pick-busy-hidden = -# Créneaux masqués car tu n’es pas libre : { $count }.
pick-nothing-yet = Tu n’as encore rien choisi. Choisis les créneaux qui te vont, ou appuie sur **Aucun ne me va**.
pick-finished = Merci. Je te préviens quand un de tes créneaux est retenu pour { TITLE($what) }.
question-not-asked = On ne t’a pas demandé tes dispos pour { TITLE($what) }. Une fois le créneau fixé, tu pourras demander une place.
question-not-asked-settled = Tu ne fais pas partie du groupe pour { TITLE($what) }. Appuie sur **Je viens** dans l’invitation pour demander une place.

question-asked = J’ai demandé ses dispos à tout le monde.
question-asked-already = J’ai déjà demandé les dispos entre-temps. Voici où en est la sortie.
question-nobody-to-ask = Il n’y a plus personne à qui demander. `/plan` cherche un autre groupe.
question-no-times = Les agendas et les réponses excluent tous les créneaux de ces { $days } jours. `/plan` cherche un autre groupe, ou d’autres jours.
question-settle-now = Fixer maintenant
question-settled = C’est fixé au { $when }.
question-answers-changed = Les réponses viennent de changer, alors rien n’est fixé. Appuie sur **Gérer** pour voir où ça en est.
question-too-few = Aucun créneau ne va à { $needed } personnes pour { TITLE($what) }. Le meilleur est le { $when }, à { $people }.
question-none-fits = Pour l’instant, aucun créneau pour { TITLE($what) } ne convient à la fois à toi et à quelqu’un d’autre.
question-go-with-fewer = Maintenir à { $people }
question-other-days = Proposer d’autres jours
question-call-off = Annuler la sortie
question-no-answers = Personne n’a encore répondu pour { TITLE($what) }. Le sondage reste ouvert.
question-needs-unmet = Aucun créneau pour { TITLE($what) } ne va à toutes les personnes nécessaires. Le meilleur est le { $when }, à { $people }.
question-would-lack = Ce serait sans { ALL($missing) }.
question-is-settled = Cette sortie a maintenant un créneau. **Gérer** montre où elle en est.
question-settle-lead = Quel créneau choisis-tu pour { TITLE($what) } ?
question-settle-on = Fixer au { $time }
best-time = • { $when } : { $count } dispo
best-time-reluctant = { USER($userId) } (s’il le faut)
best-time-needs-unmet = il manque une personne nécessaire
go-ahead = On y va
go-ahead-lead = Aucun créneau pour { TITLE($what) } ne va à tout le monde, mais { $people } personnes peuvent le { $when }. N’importe qui du groupe peut le fixer avec **On y va**.
go-ahead-not-now = Ce créneau ne va plus aux personnes nécessaires, alors rien n’est fixé. Tu peux encore changer tes choix.
add-times = Ajouter des créneaux
add-times-label = Autres créneaux
add-times-hint = Par exemple vendredi 19h, samedi 15h ou la semaine prochaine le soir
add-times-done = J’ai ajouté { ALL($times) }, et demandé à tout le monde d’y jeter un œil.
add-times-none-new = Je n’y ai trouvé aucun nouveau créneau. Saisis-en un précis, par exemple `vendredi 19h`.
add-times-too-many = Un sondage compte au plus { $most } créneaux. Ajoutes-en moins, ou attends que certains soient passés.
deadline-button = Date limite
deadline-menu = Nouvelle date limite
deadline-lead = La date limite est le { TIME($deadline, style: "f") }. Tu la veux quand ?
deadline-moved = La date limite est maintenant le { TIME($deadline, style: "f") }.
deadline-out-of-range = La date limite doit être à venir, et avant le dernier créneau proposé. Essaie **Fixer maintenant** ou **Ajouter des créneaux**.
send-asked-pick-too = J’ai demandé les dispos pour { TITLE($what) }. Choisis aussi tes créneaux.

absence-replace = Trouver quelqu’un d’autre
absence-replacing = Je cherche quelqu’un d’autre, et je te préviens si je ne trouve personne.
absence-go-on = Maintenir quand même
absence-going-on = La sortie est maintenue. En cas de changement d’avis, il est toujours possible de venir.
absence-settled = Ça a été réglé entre-temps. **Gérer** montre où en est la sortie.
absence-nobody-going = Personne d’autre ne vient pour l’instant. Essaie un autre créneau, ou annule la sortie.
question-best-changed = Les réponses ont changé le meilleur créneau, rien n’est donc encore fixé.
pick-saved-reluctant = C’est noté : { $count } en oui, et { $reluctant } seulement s’il le faut. Tu peux changer ici tant que rien n’est fixé.
