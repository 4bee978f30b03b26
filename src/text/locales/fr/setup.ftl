welcome =
    {"**"}Salut, moi c’est Convene.** Je trouve des gens qui se connaissent et un créneau où tout le monde est libre.
    Essaie `/plan`. Tes invités n’ont pas à s’inscrire. `/help` en dit plus.
welcome-admins = **Pour les admins :** pour savoir qui connaît qui, je peux compter les réponses entre membres inscrits, sur les { $days } derniers jours. Je ne lis jamais ce qui a été écrit. Cela couvre tous les salons que je vois, sauf ceux exclus dans **Configurer**.
welcome-admins-not-counting = **Pour les admins :** un clic publie une carte où les membres peuvent s’inscrire, pour que je puisse les proposer pour des sorties.
welcome-start = Publier la carte et lire l’historique
welcome-done =
    { $history ->
        [read] La carte d’inscription est publiée, et je lirai l’historique récent pour chaque personne qui s’inscrit, dans la minute.
       *[unread] La carte d’inscription est publiée.
    } Épingle-la pour que les nouveaux membres la trouvent aussi. Les autres réglages sont dans `/setup`.
welcome-set-up = Configurer

setup-needs-admin = La configuration demande la permission « Gérer le serveur ». Pour participer toi-même, lance `/join`.
setup-unknown-setting = Je ne connais pas ce réglage. Refais `/setup`.
setup-title = Configurer Convene
setup-refresh = Actualiser

setup-permissions-complete = J’ai tout ce qu’il me faut dans ce salon.
setup-permissions-missing = ⚠️ Dans ce salon, il me manque **{ ALL($permissions) }**. Accorde ça à mon rôle dans Paramètres du serveur → Rôles, ou dans les permissions du salon.

setup-members =
    { $count ->
        [one] { $count } membre inscrit
       *[other] { $count } membres inscrits
    }.

setup-counting-heading = Comptage
setup-counting-on = **Activé.** Je compte les échanges entre inscrits, sans jamais les lire.
setup-counting-off = **Désactivé.** Les sorties s’appuient sur les amis que les membres indiquent avec `/me friend`. Si tu l’actives, je demande d’abord aux membres inscrits entre-temps.
setup-counting-off-everywhere = **Désactivé** sur tous les serveurs, par choix de la personne qui héberge ce bot. Les sorties s’appuient sur les amis que les membres indiquent avec `/me friend`.
setup-counting-ignored = J’ignore { CHANNELS($channelIds) }.
setup-counting-turn-on = Activer le comptage
setup-counting-turn-off = Désactiver le comptage
setup-counting-keep = Garder le comptage
setup-counting-confirm-off = Désactiver le comptage **supprime aussi tout ce qui a été compté** sur ce serveur. Les membres, leurs horaires et les amis qu’ils ont indiqués restent, et `/plan` continue de marcher avec ça.
setup-ignore-menu = Salons et catégories à ignorer
setup-ignore-explained = Je ne compte rien dans ceux que tu choisis, ni dans leurs fils.
setup-page-channels = Ignorer des salons

setup-history-heading = Historique récent
setup-history-read = Lire l’historique récent
setup-history-stop = Ne plus lire l’historique
setup-history-offer = Je peux aussi compter les réponses des { $days } derniers jours, et celles que je manque hors ligne.
setup-history-stopped = **Arrêté.** { setup-history-offer }
setup-history-message-count =
    { $messages ->
        [one] { $messages } message
       *[other] { $messages } messages
    }
setup-history-channel-count =
    { $channels ->
        [one] { $channels } salon
       *[other] { $channels } salons
    }
setup-history-reading = **Lecture…** { setup-history-message-count } pour l’instant, j’en suis à { $done } sur { setup-history-channel-count }.
setup-history-unreadable = ⚠️ Je ne peux lire aucun salon. Accorde-moi **Voir le salon** et **Voir les anciens messages**, puis appuie sur « Actualiser ».
setup-history-awaits-members = **Autorisé.** Je commencerai dès que deux membres seront inscrits.
setup-history-starting = **Démarrage…**
setup-history-done =
    {"**"}Terminé** { TIME($finishedAt, style: "R") } : { setup-history-message-count } dans { setup-history-channel-count }. { $newcomers ->
        [waiting] Je m’occupe bientôt des derniers membres inscrits.
       *[none] Je ferai de même à chaque nouvelle inscription.
    }
setup-history-needs-counting = Le comptage est désactivé sur ce serveur, lire l’historique ne servirait donc à rien. Active-le d’abord.

setup-planners-heading = Qui peut organiser
setup-planners-everyone = Tout le monde. Choisis un rôle ci-dessous pour le limiter.
setup-planners-role = Les admins, et les membres avec le rôle { ROLE($roleId) }.
setup-planners-role-deleted = ⚠️ Seulement les admins, car le rôle choisi a été supprimé. Choisis-en un autre, puis retire-le si tout le monde peut organiser.
setup-planners-menu = Qui peut organiser (vide pour tout le monde)

setup-language = Langue de mes messages publics : **{ $language }**.
setup-page-language = Langue
setup-language-menu = Langue des messages publics
setup-language-automatic = Comme la langue Discord du serveur

setup-guests-heading = Qui peut être invité
setup-guests-anyone = Tout le monde, avec ou sans inscription.
setup-guests-joined-only = Seulement les membres inscrits.
setup-guests-keep-to-joined = Inscrits uniquement
setup-guests-allow-anyone = Ouvrir à tout le monde

setup-moderation = AutoMod ne vérifie pas les titres, lieux et notes des membres dans ce que je publie.
