ask-times = Demander les dispos
question-headline = { USER($organiserId) } demande à { USERS($guestIds) } quels créneaux conviennent pour { TITLE($what) }.
question-days = 🗓️ Entre le { TIME($from, style: "D") } et le { TIME($to, style: "D") }, pendant { DURATION($minutes) }
question-one-day = 🗓️ Le { TIME($from, style: "D") }, pendant { DURATION($minutes) }
question-deadline = Je fixe le meilleur créneau dès que tout le monde a répondu, ou le { TIME($deadline, style: "f") }. Personne ne voit tes choix.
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

absence-replace = Trouver quelqu’un d’autre
absence-replacing = Je cherche quelqu’un d’autre, et je te préviens si je ne trouve personne.
absence-go-on = Maintenir quand même
absence-going-on = La sortie est maintenue. En cas de changement d’avis, il est toujours possible de venir.
absence-settled = Ça a été réglé entre-temps. **Gérer** montre où en est la sortie.
absence-nobody-going = Personne d’autre ne vient pour l’instant. Essaie un autre créneau, ou annule la sortie.
