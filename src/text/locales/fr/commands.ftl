command-help = Comment marche Convene, ce qu’il conserve et sa politique de confidentialité
command-join = Rejoins Convene pour recevoir des invitations à tes horaires et organiser tes sorties. Voir /help
command-setup = Configure Convene sur ce serveur : carte d’inscription, comptage, historique et qui peut organiser
command-plans = Consulte tes prochaines sorties, et déplace, annule ou répète celles que tu organises

option-timezone = Une ville près de chez toi, un fuseau comme Europe/Paris, ou l’heure qu’il est chez toi
option-hours = Quand tu es libre d’habitude, par exemple : en semaine 18h-23h, le week-end 10h-1h

command-plan = Trouve le groupe le plus proche qui est libre en même temps, et le bon créneau
option-what = Ce que tu veux faire, par exemple Jeux de société
option-people = Le nombre maximum de personnes, en te comptant (4 par défaut)
option-at-least = Le minimum de personnes pour que ça ait lieu, même si certains de tes invités ne peuvent pas
option-duration = La durée, par exemple 90 min ou 2 jours (2h par défaut)
option-when = Par exemple ce week-end, vendredi soir ou ven 19h (par défaut, les 14 prochains jours)
option-with = @mentionne les personnes à inviter. Pas besoin qu’elles soient inscrites
option-without = @mentionne les personnes à ne pas inviter cette fois
option-role = Choisis les invités dans ce rôle. Une invitation ouverte leur est alors réservée
option-reach = 1 : tes amis, 2 : les amis d’amis aussi (par défaut), 3 : encore plus loin
option-strangers = Combien de personnes du groupe chacun peut ne pas connaître (par défaut, le moins possible)
option-where = Le lieu, affiché sur l’invitation
option-open = En faire une invitation ouverte, pour qui veut venir
option-needs = Qui doit être là : des personnes ou des rôles, par exemple @Gwen ou 1 @Tank, 3 @Dégâts

command-me = Tes horaires, tes amis et tes données
command-me-show = Ta semaine et ton cercle, visibles uniquement par toi
command-me-hours = Consulte ou modifie tes horaires habituels et ton fuseau horaire
command-me-away = Les jours ou les heures où il ne faut pas compter sur toi
option-dates = Par ex. : du 5 au 12 mars, jeudi 14h-22h, un week-end sur deux. Laisse vide pour choisir des jours
command-me-friend = Indique les personnes que tu connais sur ce serveur
option-members = @mentionne plusieurs personnes à la fois
command-me-avoid = Évite de te retrouver dans une sortie avec quelqu’un. Cette personne n’en saura rien
option-member = La personne concernée. Laisse vide pour voir ta liste
option-remove = La retirer de ta liste au lieu de l’ajouter
command-me-invitations = Choisis qui peut t’inviter. Ça marche sans rejoindre Convene
option-from = De qui tu acceptes les invitations
command-me-reminders = Choisis si tu reçois les rappels en message privé
option-dm = M’envoyer les rappels en message privé
command-me-export = Toutes tes données, dans un fichier
command-me-forget = Efface toutes tes données, sur tous les serveurs

command-plan-with = Organiser avec
command-add-as-friend = Indiquer comme ami
