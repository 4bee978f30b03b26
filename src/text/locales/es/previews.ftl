preview-looked-at = Búsqueda: { $reading } ({ $zone }).
preview-organiser = { USER($userId) } (tú)
preview-when = 🗓️ { TIME($start) }, durante { DURATION($minutes) }
preview-stretch = 🗓️ Del { TIME($start) } al { TIME($end) }
preview-whole-days =
    🗓️ { $days } ({ TIME($start, style: "R") }), { $count ->
        [one] todo el día
       *[other] { $count } días
    }
preview-repeats = 🔁 Se repite { $rule }
preview-asks-each-round = { preview-repeats }. Cada vez pregunto cuándo pueden.
preview-first-round = 🗓️ Primera vez: { $days } ({ $length })
preview-own-clash = ⚠️ A esa hora ya vas a { TITLE($what) }.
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
preview-outside-part = El título sugiere { preview-part }, pero esto es lo más cercano que encaja.
preview-short-notice = ⚠️ Hay menos de un día de margen.
preview-range =
    Habrá plan en cuanto vayan { $atLeast }{ $free ->
        [0] {""}
        [one] , y queda { $free } lugar libre
       *[other] , y quedan { $free } lugares libres
    }.
preview-group = 👥 { ALL($people) }
preview-left-out = -# Fuera de este grupo: { USERS($userIds) }.
preview-left-out-but-asked = { preview-left-out } **{ ask-times }** llega a todas las personas que nombraste.
preview-guess =
    { $count ->
        [one] Solo supongo que esa persona puede.
       *[other] Solo supongo que tus invitados pueden.
    }
preview-guess-some =
    { $count ->
        [one] De una persona solo supongo que puede.
       *[other] De { $count } personas solo supongo que pueden.
    }
no-looks-left = -# Puede que esa hora esté ocupada para { USERS($userIds) }. No consulté su calendario, porque se alcanzó el límite diario de consultas.
preview-open-call =
    {"**"}Plan abierto:** { $seats ->
        [0] las personas que nombraste ocupan todos los lugares, y el resto puede entrar en la lista de espera.
        [one] hay { $seats } lugar para quien responda primero en este canal.
       *[other] hay { $seats } lugares para quienes respondan primero en este canal.
    }

why-untied =
    { $count ->
        [one] Un lugar es para alguien que quizá no conozcas.
       *[other] { $count } lugares son para gente que quizá no conozcas.
    }
why-close =
    { $count ->
        [one] Elegí a alguien de tu entorno.
       *[other] Elegí a gente de tu entorno.
    }
why-mixed = Di preferencia a quienes llevan más tiempo sin invitación.
why-again = Es la misma gente de antes.
why-from-role = Busqué en { ROLE($roleId) }.
why-all-know = Todos se conocen.
why-some-strangers = No todos se conocen aún.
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
preview-picture = Gráfico
preview-hide-picture = Ocultar gráfico

other-times = Otras horas

preview-note =
    { $note ->
        [no-other-group] No tengo más grupos que mostrar, así que este vuelve a ser el más cercano.
        [no-replacement] Nadie más encaja en su lugar, así que no cambié nada.
        [nothing-to-mix] Al favorecer a gente sin invitaciones recientes sale el mismo grupo. **Otros grupos** muestra el resto.
       *[no-longer-holds] Algo cambió desde mi propuesta, así que volví a buscar. No se ha enviado nada.
    }
preview-time-gave-way = ⚠️ Lo moví, porque este grupo no puede el { $time }.
preview-guests-gave-way = ⚠️ Para que encaje, tuve que dejar fuera a { USERS($userIds) }.
preview-not-yours = Esta vista previa no es tuya. Crea la tuya con `/plan`.
preview-discarded = Descartado. No pregunté a nadie.
preview-expired = Esta vista previa expiró y no se envió nada. Usa `/plan` para crear otra.
preview-changed = La vista previa cambió justo antes de ese clic. Así está ahora.
preview-unknown-choice = Esa opción no está en esta vista previa. Elige otra o usa `/plan` de nuevo.

send-done = He enviado la invitación a { TITLE($what) }. Con `/plans` puedes mover, cancelar o repetir el plan.
send-asked = He preguntado qué horas sirven para { TITLE($what) }, y fijaré la mejor cuando lleguen las respuestas. Supongo que a ti te sirven todas, salvo que elijas las tuyas abajo.
send-delayed = He guardado { TITLE($what) }. Discord no acepta mensajes ahora, así que lo publicaré en cuanto pueda.
send-no-group = Aún no hay grupo al que invitar. Elige antes uno de los cambios.
send-plan-gone = Ese plan ya no está guardado. Usa `/plan` de nuevo.
send-blocked = El AutoMod de este servidor bloqueó la invitación. Usa `/plan` de nuevo con otras palabras en `what` y `where`.
send-forbidden = Discord no me dejó publicar aquí, así que no se envió nada. Pide a un admin que revise `/setup` o usa otro canal.
send-no-private-threads = Discord solo tiene hilos privados en los canales de texto normales. Planea en uno de ellos o envíalo aquí.

no-match-too-few-joined = **Se ha unido muy poca gente** para elegir un grupo de { $people }. Elige a cualquiera de este canal en **Añadir personas**: no hace falta que se haya unido.
no-match-too-few-in-role = **Se ha unido muy poca gente** que tenga ese rol y vea este canal para un grupo de { $people }. Elige a más en **Añadir personas**: no hace falta que se hayan unido.
no-match-too-few-ties = **Muy poca gente se conoce** a tu alrededor para un grupo de { $people }, por lo que sé hasta ahora. Elige a cualquiera en **Añadir personas** o indica amigos con `/me friend`.
no-match-organiser-busy = **Tú no puedes entonces,** según tu horario y tu calendario. `/me show` dibuja tu semana.
no-match-organiser-away = **Esos días estás fuera o tienes otros planes.** `/me away` muestra tus fechas.
no-match-no-common-time = **No hay un momento en común** para estas personas en ese periodo.
no-match-no-group = **No encontré ningún grupo de { $people }** que pueda verse entonces.
no-match-gave-up = **La búsqueda se interrumpió** antes de encontrar un grupo de { $people }. Puede que sí haya uno.
no-match-next =
    { $remedies ->
        [0] Un plan abierto da los lugares a quienes respondan primero.
        [one] Con el cambio del primer botón sí encuentro un grupo.
       *[other] Con el cambio de cualquiera de los { $remedies } primeros botones sí encuentro un grupo.
    }
no-match-open-call = Hacerlo plan abierto
no-match-back = Volver
no-match-worth-asking = Pero el horario habitual es solo una suposición, así que con **Preguntar cuándo pueden** quizás aparezca una.
no-match-would-ask = 👥 Preguntaría a { USERS($userIds) }

remedy-attend = Puedo de todos modos
remedy-unblock = Seguir sin { ALL($names) }
remedy-fewer = Menos personas: { $people }
remedy-shorter = Más corto: { DURATION($minutes) }
remedy-later = Más adelante: { $time }
remedy-wider =
    Ampliar: { $reach ->
        [2] amigos de amigos
       *[other] más allá de amigos de amigos
    }
remedy-strangers = Admitir gente que no se conoce
remedy-fill = Completar con otros
remedy-unnamed = Elige tú a la gente
