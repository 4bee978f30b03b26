preview-looked-at = Búsqueda: { $reading } ({ $zone }).
preview-footer = { preview-looked-at } No pregunto a nadie hasta que lo envíes.
preview-organiser = { USER($userId) } (tú)
preview-part =
    { $part ->
        [breakfast] la hora del desayuno
        [brunch] la hora del brunch
        [lunch] la hora de comer
       *[dinner] la hora de cenar
        [night] la noche
        [evening] la noche
        [afternoon] la tarde
        [daytime] las horas de luz
        [morning] la mañana
    }
preview-in-part = -# El título sugiere { preview-part }, así que elegí eso.
preview-outside-part = -# El título sugiere { preview-part }, pero esto es lo más cercano que encaja.
preview-short-notice = -# ⚠️ Hay menos de un día de margen, porque más tarde no encaja nada.
preview-named-left-out =
    { $count ->
        [one] Una de las personas que nombraste no encaja. Aún puede
       *[other] { $count } de las personas que nombraste no encajan. Aún pueden
    } ocupar un lugar libre.
preview-range =
    Habrá plan en cuanto vayan { $atLeast }{ $free ->
        [0] {""}
        [one] , y queda { $free } lugar libre
       *[other] , y quedan { $free } lugares libres
    }.
preview-group = 👥 { ALL($people) }
preview-unconfirmed = -# † Sin confirmar por un calendario al día, pero dentro de su horario habitual.
no-looks-left = -# No usé el calendario de { USERS($userIds) }, así que esa hora puede estar ocupada. Un calendario solo admite cierto número de consultas en 24 horas, y las disponibles para ti se agotaron.
preview-time-unknown = -# ‡ No se ha unido, así que no sé cuándo puede. Aun así, puede responder.
preview-open-call =
    {"**"}Plan abierto:** { $seats ->
        [0] las personas que nombraste ocupan todos los lugares, y el resto puede entrar en la lista de espera.
        [one] hay { $seats } lugar para quien responda primero en este canal.
       *[other] hay { $seats } lugares para quienes respondan primero en este canal.
    }

why-basis =
    { $basis ->
       *[closest] el grupo más cercano a ti que está libre a la vez
        [next] otro grupo cercano que está libre a la vez
        [swapped] el grupo más cercano tras tu cambio
        [mixed] un grupo cercano que favorece a gente sin invitaciones recientes
        [again] la misma gente de antes, otra vez libre al mismo tiempo
        [cut-short] el grupo más cercano que encontré a tiempo
    }
why-group = **Por qué este grupo:** { why-basis }.
why-group-from-role = **Por qué este grupo:** { why-basis }, de { ROLE($roleId) }.
why-group-from-server = **Por qué este grupo:** { why-basis }, de todo el servidor.
why-pair-knows = Ya conoces a esta persona.
why-all-named = **Por qué este grupo:** son las personas que nombraste.
why-most-named = **Por qué este grupo:** de las personas que nombraste, todas las que pueden coincidir.
why-untied =
    Aún no sé cuánto conoces a { USERS($userIds) }: { $count ->
        [one] ocupa un lugar
       *[other] ocupan lugares
    } que tus conocidos no podían cubrir. Con **Añadir personas** puedes poner a alguien en su lugar.
why-all-know = Todos se conocen.
why-each-knows =
    { $known ->
        [0] Hay alguien que aún no conoce a nadie del grupo.
        [one] Cada persona conoce al menos a otra.
       *[other] Cada persona conoce al menos a otras { $known }.
    }
why-named-are-friends = Las personas que nombraste cuentan como tus amigos.
why-cut-short = La búsqueda se interrumpió, así que puede haber un grupo más cercano.

preview-send = Enviar invitaciones
preview-send-privately = Enviar en hilo privado
preview-post-open-call = Publicar plan abierto
preview-other-groups = Otros grupos
preview-mix = Variar
preview-unmix = Más cercanos primero
preview-swap = Cambiar a alguien
preview-add-people = Añadir personas
preview-unnamed-guest = Un invitado
preview-discard = Descartar

other-times = Otras horas

preview-note =
    { $note ->
        [no-other-group] No tengo más grupos que mostrar, así que este vuelve a ser el más cercano.
        [no-replacement] Nadie más encaja en su lugar.
        [nothing-to-mix] Al favorecer a gente sin invitaciones recientes sale el mismo grupo. **Otros grupos** muestra el resto.
       *[no-longer-holds] Algo cambió desde mi propuesta, así que volví a buscar. No se ha enviado nada.
    }
preview-not-yours = Esta vista previa no es tuya. Crea la tuya con `/plan`.
preview-discarded = Descartado. No pregunté a nadie.
preview-expired = Esta vista previa expiró y no se envió nada. Usa `/plan` para crear otra.
preview-changed = La vista previa cambió justo antes de ese clic. Así está ahora.
preview-unknown-choice = Esa opción no está en esta vista previa. Elige otra o usa `/plan` de nuevo.

send-done = He enviado el plan { TITLE($what) }. Con `/plans` puedes moverlo, cancelarlo o repetirlo.
send-asked = He preguntado qué horas sirven para { TITLE($what) }, y fijaré la mejor hora por mi cuenta. Cuentas como libre en todas, salvo que también elijas las tuyas.
send-delayed = He guardado { TITLE($what) }. Discord no acepta mensajes ahora, así que lo publicaré en cuanto pueda.
send-no-group = Aún no hay grupo al que invitar. Elige antes uno de los cambios.
send-plan-gone = Ese plan ya no está guardado. Usa `/plan` de nuevo.
send-blocked = El AutoMod de este servidor bloqueó la invitación. Usa `/plan` de nuevo con otras palabras en `what` y `where`.
send-forbidden = Discord no me dejó publicar aquí, así que no se envió nada. Pide a un admin que revise `/setup` o usa otro canal.
send-no-private-threads = Discord solo tiene hilos privados en los canales de texto normales. Planea en uno de ellos o envíalo aquí.

no-match-too-few-joined = **Se ha unido muy poca gente** para elegir un grupo de { $people }. Elige a cualquiera de este canal en **Añadir personas**: no hace falta que se haya unido.
no-match-too-few-in-role = **Se ha unido muy poca gente** que tenga ese rol y vea este canal para un grupo de { $people }. Elige a más en **Añadir personas**: no hace falta que se hayan unido.
no-match-too-few-ties = **Muy poca gente se conoce** a tu alrededor para un grupo de { $people }, por lo que sé hasta ahora. Elige a cualquiera en **Añadir personas** o indica amigos con `/me friend`.
no-match-organiser-busy = **No hay una hora en común**, porque tú no tienes un hueco de { DURATION($minutes) } en ese periodo. `/me show` dibuja tu semana y `/me hours` cambia tu horario habitual.
no-match-no-common-time = **No hay una hora en común**: no encontré ningún grupo de { $people } que pueda verse durante { DURATION($minutes) } en ese periodo.
no-match-gave-up = **La búsqueda se interrumpió** antes de encontrar un grupo de { $people }. Puede que sí haya uno.
no-match-next =
    { $remedies ->
        [0] Un plan abierto da los lugares a quienes respondan primero.
        [one] He comprobado que con este cambio sale un grupo.
       *[other] He comprobado que con cada uno de estos cambios sale un grupo.
    }
no-match-open-call = Hacerlo plan abierto
no-match-worth-asking = Pero el horario habitual es solo una suposición, así que con **Preguntar cuándo pueden** quizás aparezca una.

remedy-attend = Puedo de todos modos
remedy-unblock = Seguir sin { ALL($names) }
remedy-fewer = Menos personas: { $people }
remedy-shorter = Más corto: { DURATION($minutes) }
remedy-later = Más adelante: { $reading }
remedy-wider =
    Ampliar: { $reach ->
        [2] amigos de amigos
       *[other] más allá de amigos de amigos
    }
remedy-strangers = Más desconocidos: hasta { $strangers } por persona
remedy-fill = Completar con otros
remedy-unnamed = No insistir en quienes nombré
