provider-name =
    { $provider ->
       *[google] Google Agenda
        [outlook] Outlook
        [icloud] iCloud
        [proton] Proton Calendar
        [nextcloud] Nextcloud
        [fastmail] Fastmail
    }
provider-steps =
    { $provider ->
       *[google] dans un navigateur, le menu de l’agenda › Paramètres et partage › Adresse secrète au format iCal
        [outlook] Paramètres › Calendrier › Calendriers partagés › Publier un calendrier › Peut voir lorsque je suis occupé(e) › le lien ICS
        [icloud] le bouton de partage à côté du calendrier › Calendrier public › copie le lien
        [proton] Paramètres › Calendriers › le calendrier › Partager en dehors de Proton › Créer un lien › Vue limitée
        [nextcloud] le menu de partage de l’agenda › Lien de partage › copie le lien
        [fastmail] Paramètres › Calendriers › Modifier et partager › coche libre/occupé › copie le lien, puis enregistre
    }
provider-google-caveat = Google marque les nouvelles journées entières comme disponibles : passe tes vacances en « Occupé » pour qu’elles comptent.
provider-outlook-caveat = Outlook marque les nouvelles journées entières comme disponibles, et ne publie parfois que les six prochains mois.
provider-proton-caveat = Proton peut mettre jusqu’à huit heures à publier une modification.
provider-nextcloud-caveat = Nextcloud exclut du lien les événements privés, qui ne comptent donc pas.

feed-advice-provider = Pour obtenir le bon lien dans { provider-name } : { $steps }.
feed-advice-any-link = Dans les paramètres de partage de ton agenda, cherche un lien nommé iCal, ICS ou S’abonner qui s’ouvre sans connexion.
feed-advice-export = Exporte un fichier .ics depuis ton appli d’agenda, et utilise-le.
feed-advice-upload-again = Réimporte le fichier.
feed-advice-rota = Donne à chaque ligne du planning une date et des heures, comme `Soir,2027-03-02,14:00,2027-03-02,22:00`, sous l’en-tête `Subject,Start Date,Start Time,End Date,End Time`.

feed-not-a-link = Ce n’est pas un lien d’agenda. Il doit commencer par https ou webcal, comme `https://example.org/calendar.ics`.
feed-link-has-password = Ce lien contient un identifiant ou un mot de passe, ce que Convene n’accepte pas. { $advice }
feed-link-is-page = Ce lien ouvre une page web, pas un agenda. { $advice }
feed-not-encrypted = Ce lien n’est pas chiffré, ou mène à un lien qui ne l’est pas. Utilises-en un qui commence par https ou webcal.
feed-private-address = Ce lien mène à une adresse privée. Utilise un lien https public, ou demande à la personne qui héberge Convene d’ajouter l’hôte à `FEED_ALLOW_HOSTS`.

feed-slow-down = Le serveur de l’agenda est surchargé et demande une pause (erreur { $status }). Réessaie plus tard.
feed-server-error = Le serveur de l’agenda a un problème (erreur { $status }). Réessaie plus tard.
feed-outlook-error = Outlook a refusé d’envoyer l’agenda (erreur 500). Republie-le pour obtenir un nouveau lien ICS, ou ouvre le lien dans un navigateur et donne le fichier à `/calendar upload`. Si ça ne marche que là, demande à la personne qui héberge Convene de donner à `FEED_USER_AGENT` la valeur d’un navigateur.
feed-needs-sign-in = Ce lien demande une connexion, ou n’est plus partagé (erreur { $status }). { $advice }
feed-not-found = Il n’y a pas d’agenda derrière ce lien (erreur { $status }). Il a peut-être été réinitialisé. { $advice }
feed-odd-status = Le serveur n’a pas envoyé d’agenda (statut { $status }). { $advice }
feed-too-many-redirects = Ce lien redirige plus de { $limit } fois. { $advice }
feed-too-slow = Le téléchargement de l’agenda a pris plus de { $seconds } secondes. Réessaie plus tard.
feed-download-damaged = Le téléchargement a été interrompu ou endommagé : il peut manquer des événements. Réessaie plus tard.
feed-unknown-host = Aucun serveur ne porte ce nom. Vérifie que tu as copié le lien en entier.
feed-bad-certificate = Le serveur de l’agenda n’a pas de certificat https valide. Vérifie le lien, ou préviens la personne qui le gère.
feed-unreachable = Le serveur de l’agenda est injoignable. Vérifie le lien, ou réessaie plus tard.
feed-restarting = Je suis en train de redémarrer. Réessaie dans une minute.
feed-overloaded = Je suis en train de lire plusieurs gros agendas. Réessaie dans une minute.
feed-own-fault = J’ai eu un problème de mon côté en le lisant.

feed-too-large = Cet agenda dépasse { $megabytes } Mo. Utilises-en un qui ne contient que tes propres rendez-vous.
feed-too-complex = Cet agenda est trop lourd à lire. Utilises-en un qui ne contient que tes propres rendez-vous.
feed-too-frequent = Les événements de cet agenda se répètent trop souvent : plus de { $limit } fois. Supprime ceux qui reviennent à quelques secondes ou minutes d’intervalle, puis réessaie.
feed-empty = C’est vide, ce n’est pas un agenda. { $advice }
feed-zip = Cette archive zip est endommagée ou protégée par un mot de passe. Décompresse-la et utilise le fichier .ics qu’elle contient. { $advice }
feed-zip-without-calendar = Cette archive zip ne contient aucun fichier .ics. Si c’est un tableur, enregistre-le d’abord en CSV. { $advice }
feed-web-page = C’est une page web, pas un agenda. { $advice }
feed-other-format = Ce n’est ni un agenda au format iCalendar (.ics), ni un fichier CSV avec les colonnes `Date`, `Début` et `Fin`. { $advice }
feed-cut-off = Cet agenda est coupé avant la fin : il peut manquer des événements. { $advice }
feed-date = { $date } { $month }
feed-unclear-dates = { QUOTE($written) }, à la ligne { $line }, peut être le { $dayFirst } ou le { $monthFirst }. Écris les dates comme `2027-03-02`.
feed-mixed-dates = La ligne { $dayFirstLine } met le jour avant le mois, mais la ligne { $monthFirstLine } met le mois d’abord. Écris toutes les dates de la même façon, comme `2027-03-02`.
feed-no-readable-event = Aucun événement de cet agenda n’est lisible. { $warning } { $advice }

feed-warning-no-events = L’agenda ne contient aucun événement. Vérifie que c’est le bon.
feed-warning-broken-events =
    { $count ->
        [one] J’ai ignoré 1 événement (ligne { $lines }) dont le début ou la fin manque ou est impossible.
       *[other] J’ai ignoré { $figures } événements (lignes { $lines }) dont le début ou la fin manque ou est impossible.
    }
feed-warning-broken-repeats =
    { $count ->
        [one] Je n’ai pas pu lire la récurrence d’un événement (ligne { $lines }) : certaines dates sont peut-être fausses.
       *[other] Je n’ai pas pu lire la récurrence de { $figures } événements (lignes { $lines }) : certaines dates sont peut-être fausses.
    }
feed-warning-unknown-zone = Je ne connais pas le fuseau { $unknown }, alors j’ai lu ces heures dans le fuseau { $used }.

feed-label-link = Agenda
feed-label-upload = Fichier importé
feed-label-numbered = { $label } { $number }

feed-too-many = Tu as { $limit } agendas, c’est le maximum. Retires-en d’abord un avec `/calendar unlink`.
feed-removed = Cet agenda a été retiré. `/calendar list` affiche ceux que tu as.
feed-refreshing-too-often = Tes agendas viennent d’être actualisés. Réessaie dans { $seconds } s.
feed-adding-too-often = Ça fait beaucoup d’agendas en peu de temps. Réessaie dans { $seconds } s.

feed-notice-failing = Je n’ai pas pu actualiser ton agenda { QUOTE($label) }, alors j’utilise sa dernière copie valide. { $cause } `/calendar refresh` réessaie tout de suite.
feed-notice-running-out = Ce que j’ai lu dans { QUOTE($label) } touche à sa fin, et au-delà je te considère comme indisponible. Remplace-le avec `/calendar upload`, ou retire-le avec `/calendar unlink`.
feed-notice-warnings = À propos de ton agenda { QUOTE($label) } : { $warnings }
