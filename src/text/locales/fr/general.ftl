fault-storage = Je n’ai pas accès à mon stockage pour le moment, alors je n’ai pas pu confirmer. Réessaie dans une minute.
fault-permission = Il me manque une permission pour faire ça ici. Un admin peut lancer `/setup` dans ce salon pour voir laquelle.
fault-unknown = J’ai eu un problème de mon côté. Réessaie, et préviens un admin si ça continue.
fault-form-too-late = Ça a pris trop de temps pour que Discord ouvre le formulaire. Réessaie.
fault-reply-lost = Discord a refusé d’afficher ma réponse, mais toute modification demandée est enregistrée. `/plans` et `/me show` montrent où ça en est.
fault-file-refused = Discord n’accepte pas de fichiers ici pour le moment, alors ce message n’en a pas.
working = ⏳ Je m’en occupe…
refused-restarting = Je redémarre, alors je ne l’ai pas fait. Réessaie dans une minute.
refused-too-fast = Ça va trop vite pour moi. Attends quelques secondes, puis réessaie.
refused-unknown-command = Je ne connais pas cette commande ou ce bouton. `/help` montre ce que je sais faire.
refused-unreadable-control = Je ne peux pas lire ce bouton ou ce menu, peut-être périmé, donc rien n’a changé. Refais la commande.
refused-not-on-server = Ça ne marche que dans un salon d’un serveur où Convene a été ajouté. Essaie là-bas.
refused-bot-not-added = Ce serveur a mes commandes, mais je n’y suis pas. Quelqu’un qui a la permission **Gérer le serveur** peut [ajouter Convene](<{ $url }>).
refused-unseen-thread = Je ne suis pas dans ce fil. S’il est privé, mentionnes-y { USER($botId) } pour m’y faire entrer, puis réessaie. Sinon, il me faut **Voir le salon** dans son salon.
refused-not-joined = Tu n’as pas encore rejoint Convene. Lance d’abord `/join`, par exemple `/join timezone: Paris`.
refused-bot-permissions = Il me manque des permissions dans { CHANNEL($channelId) } : { ALL($permissions) }. Demande à un admin de me les accorder, ou utilise un autre salon.

button-back = Retour
button-more = Plus
button-less = Moins
button-undo = Revenir en arrière
emphasised = **{ $text }**

unknown-person = quelqu’un
unknown-role = un rôle
unknown-channel = un salon

permission =
    { $permission ->
       *[ViewChannel] Voir le salon
        [SendMessages] Envoyer des messages
        [SendMessagesInThreads] Envoyer des messages dans les fils
        [EmbedLinks] Intégrer des liens
        [AttachFiles] Joindre des fichiers
        [AddReactions] Ajouter des réactions
        [ReadMessageHistory] Voir les anciens messages
        [Connect] Se connecter
        [CreatePublicThreads] Créer des fils publics
        [CreatePrivateThreads] Créer des fils privés
        [CreateEvents] Créer des événements
    }

refused-member-permissions = Je ne fais que ce que tu pourrais faire toi-même, et il te manque des permissions dans { CHANNEL($channelId) } : { ALL($permissions) }. Essaie un autre salon, ou demande à un admin.
names-below = Noms ci-dessous :
