plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), durante { DURATION($minutes) }
plan-days = 🗓️ { $days }
plan-where = 📍 { $place }
plan-note = 📝 { PLAIN($note) }
plan-gone = Este plan ya no está guardado. Crea otro con `/plan`.
plan-was-cancelled = Este plan se canceló. Crea otro con `/plan`.
plan-is-over = Este plan ya terminó. Crea otro con `/plan`.
plan-has-no-time = Este plan aún no tiene hora, porque estoy preguntando cuáles sirven. `/plans` muestra qué puedes hacer.
plan-member-just-left = Alguien de este plan acaba de dejar Convene. Inténtalo de nuevo.

invitation-invites = { USER($organiserId) } invita a { USERS($guestIds) } a { TITLE($what) }.
invitation-is-planning = { USER($organiserId) } está organizando { TITLE($what) }.
invitation-headline-cancelled = Se canceló el plan { TITLE($what) }.
invitation-headline-over = El plan { TITLE($what) } ya terminó.
invitation-repeats =
    🔁 { $every ->
       *[week] Cada semana
        [fortnight] Cada dos semanas
        [month] Cada mes
    }
invitation-repeats-asking =
    🔁 Pregunto cuándo pueden { $every ->
       *[week] cada semana
        [fortnight] cada dos semanas
        [month] cada mes
    }
invitation-series-paused = 🔁 La serie está en pausa
invitation-stale-reactions = -# Los ✅ o ❌ anteriores ya no cuentan. Pulsa **Voy** o **No puedo** para responder.
invitation-cancelled = **Cancelado.**
invitation-given-up = **Cancelado:** no hubo gente suficiente a tiempo.
invitation-over = Este plan ya terminó.
invitation-confirmed = **Confirmado:** va todo el mundo.
invitation-is-on =
    {"**"}Confirmado:** va suficiente gente{ $free ->
        [0] {""}
        [one] , y queda { $free } lugar libre de { $seats }
       *[other] , y quedan { $free } lugares libres de { $seats }
    }.
invitation-needs = Habrá plan en cuanto vayan { $atLeast }.
invitation-gives-up = Se cierra { TIME($endsAt, style: "R") } si no hay gente suficiente.
invitation-file = Abre el archivo para añadirlo a tu calendario.
invitation-no-file = No hay archivo de calendario, porque me falta **Adjuntar archivos** o aquí no se permiten subidas.
invitation-seats =
    { $free ->
        [0] { $seats } lugares.
        [one] { $free } lugar libre de { $seats }.
       *[other] { $free } lugares libres de { $seats }.
    }
invitation-open-call = **Plan abierto:** { invitation-seats } Por orden de llegada.
invitation-how-to-answer = { invitation-seats } Responde con un botón o reacciona con ✅ o ❌.
invitation-list-heading = { $list } ({ $count })
invitation-list-more = y { $count } más
invitation-unanswered = Sin responder
invitation-queue = Lista de espera
invitation-open = Abrir la invitación
invitation-must-be-there = 🎯 Necesita: { $counts }
invitation-for-role = Es para { ROLE($roleId) }.
invitation-open-to-all = **Plan abierto:** pulsa **Voy** para apuntarte.
invitation-anyone = **Confirmado.** Puede apuntarse más gente.
invitation-call-full = Está completo, así que **Voy** te pone en la lista de espera.
needs-someone-gone = alguien que ya se fue
shortage-of-people = tiene { $going } de las { $needed } personas que necesita
shortage-of-needs = aún necesita a { ALL($missing) }
who-is-going = Quién va
who-is-going-lead = { TITLE($what) }, página { $page } de { $pages }

event-description = Organizado con Convene, por invitación. Referencia { $planId }
event-no-place = Ver la invitación

rsvp-going = Voy
rsvp-maybe = Quizás
rsvp-no = No puedo
rsvp-ask = Pedir un lugar
rsvp-take-seat = Aceptar el lugar
rsvp-pass = Paso

add-to-calendar = Añadir a mi calendario
add-to-calendar-lead = { TITLE($what) } es el { $when }. Toca tu calendario o abre el archivo.
add-to-google = Google Calendar
add-to-outlook = Outlook
add-to-outlook-at-work = Outlook (trabajo o estudios)

rsvp-said-going = Vas a { TITLE($what) } el { $when }.
rsvp-said-maybe = Quizás vayas a { TITLE($what) }. Te guardo el lugar; pulsa **Voy** cuando lo sepas.
rsvp-said-no = Anotado: no puedes ir a { TITLE($what) }.
rsvp-said-no-pick = { rsvp-said-no } ¿Podrías a otra hora? Elige las que quieras, por si se mueve.
rsvp-organiser-said-no = { rsvp-said-no } Sigues organizando el plan, que se hará sin ti.
rsvp-organiser-said-no-not-on = { rsvp-said-no } Sigues organizando el plan, pero no está confirmado: { $shortage }.
rsvp-queued = Estás en la lista de espera de { TITLE($what) }. Te aviso si te toca un lugar.
rsvp-asked = Has pedido un lugar en { TITLE($what) }. Te diré qué decide quien organiza.
rsvp-not-needed = No hace falta responder: es un plan abierto y nadie espera tu respuesta.
rsvp-not-invited = No tienes invitación para { TITLE($what) }, pero puedes pedir un lugar a quien organiza.
rsvp-no-seat = Esta vez no tengo lugar para ti. Crea tu propio plan con `/plan`.
rsvp-queue-full = La lista de espera de este plan está llena. Crea el tuyo con `/plan`.
rsvp-queued-for-needs = Los últimos lugares de { TITLE($what) } son para quienes aún hacen falta, así que estás en la lista de espera. Te aviso si consigues uno.
rsvp-needs-role = Aquí solo puede apuntarse quien tenga { ROLE($roleId) }. Con `/plan` puedes crear tu propio plan.

clash-warning = ⚠️ Has aceptado planes que coinciden: { ALL($plans) }.
clash-plan = { TITLE($what) } ({ $when })

notice-offer = Hay un lugar para ti en { TITLE($what) } el { $when }.
notice-offer-with-deadline = { notice-offer } Si no respondes antes del { TIME($endsAt, style: "f") }, pasa a otra persona.
notice-seated = Ya tienes lugar en { TITLE($what) } el { $when }.
notice-queued = { TITLE($what) } será el { $when }, pero puede ir más gente de la que cabe. Estás en la lista de espera, y te aviso si te toca un lugar.
notice-absent = No podremos contar con { USERS($userIds) } para { TITLE($what) } el { $when }. Como fue elección tuya, la reserva se mantiene hasta que decidas. **Cambiar la hora** ofrece horas que sirven a todo el grupo.
notice-short = Se acerca el plan { TITLE($what) } del { $when } y no está confirmado: { $shortage }.
notice-off = El plan { TITLE($what) } del { $when } ya no está confirmado: { $shortage }.
notice-refilling = Estoy buscando a otra persona.
notice-not-on = El plan no está confirmado: { $shortage }.
notice-need-dropped = Se borró un rol que hacía falta en { TITLE($what) }, así que el plan ya no lo requiere.
notice-asked = Hay que buscar otra hora para { TITLE($what) }. Elige las que te sirvan antes del { TIME($deadline, style: "f") }.
notice-nudge-to-pick = ¿Qué horas te sirven para { TITLE($what) }? Los demás esperan tu respuesta.
notice-settled = { TITLE($what) } será el { $when }. Dijiste que podías, así que te anoto en **Voy**.
notice-settled-unanswered = { TITLE($what) } será el { $when }. Quienes eligieron esa hora están en **Voy**. Los demás, ¿pueden ir?
notice-settled-partly = { TITLE($what) } será el { $when }, y quienes eligieron esa hora están en **Voy**. { USERS($userIds) }, ¿hay forma de venir?
notice-called-off = Se canceló el plan { TITLE($what) }.
notice-unfilled =
    No encontré a nadie para { $free ->
        [one] { $free } lugar libre
       *[other] { $free } lugares libres
    } en { TITLE($what) } el { $when }. Seguiré buscando, salvo que prefieras cambiar el plan.
notice-find-time = Buscar otra hora
notice-seat-request = Petición de lugar en { TITLE($what) } de parte de { USERS($userIds) }.
notice-decide = Decidir
notice-closed = -# Un mensaje anterior sobre { PLAIN($what) } ya no aplica.
notice-nudge = ¿Puedes ir a { TITLE($what) } el { $when }?
notice-moved = { TITLE($what) } pasa al { $when }. ¿Puedes ir?
notice-lengthened = { TITLE($what) }, el { $when }, ahora dura { $length }. ¿Todavía puedes ir?
notice-turned-down = Pediste un lugar en { TITLE($what) } el { $when }. Esta vez no hay ninguno para ti.
notice-filled = Ya hay gente suficiente: { TITLE($what) } empieza ahora mismo.
notice-new-length = { TITLE($what) }, el { $when }, ahora dura { $length }. Tu respuesta se mantiene.
notice-place-changed = { TITLE($what) }, el { $when }, cambia de sitio. Tu respuesta se mantiene.
notice-place-removed = { TITLE($what) }, el { $when }, ya no tiene un sitio fijado. Tu respuesta se mantiene.
notice-time-reopened = { TITLE($what) } necesita otra hora, y estoy preguntando a los invitados. Sigues en la lista de espera.
notice-times-added = Hay más horas para elegir en { TITLE($what) }. Míralas antes del { TIME($deadline, style: "f") }.
notice-avoided-guest = En { TITLE($what) }, el { $when }, ahora también hay lugar para { USERS($userIds) }, de tu lista de personas que evitas. Nadie más sabe de este aviso.
notice-guest-gone = Alguien a quien invitaste a { TITLE($what) } el { $when } ya no está entre los invitados, y el plan no está confirmado: { $shortage }.
notice-calendar-clash = ⚠️ Tu calendario ahora tiene algo durante { TITLE($what) } el { $when }. Sigues en **{ rsvp-going }**, y nadie más lo sabrá.
notice-invited = { USER($organiserId) } te invita a { TITLE($what) } el { $when }.
notice-removed = Cambiaron los invitados de { TITLE($what) }, el { $when }, y ya no tienes lugar.
notice-handed-over = Ahora organizas tú { TITLE($what) }, el { $when }.
notice-clashing-offer = { notice-offer } Coincide con otro plan que aceptaste después, así que no he confirmado que vas. Si no respondes antes del { TIME($endsAt, style: "f") }, pasa a otra persona.
notice-skipped = Se canceló el encuentro de { TITLE($what) } del { $when }. La serie continúa después.
notice-cancelled = Se canceló el plan { TITLE($what) } del { $when }.
notice-organiser-left = Se canceló el plan { TITLE($what) } del { $when }, porque ya nadie lo organiza.
notice-reminder = ⏰ Recordatorio: { TITLE($what) } empieza { TIME($start, style: "R") } ({ TIME($start, style: "t") }).
notice-day-reminder = ⏰ Recordatorio: { TITLE($what) } es el { $when }.
notice-maybe-decide = { USERS($userIds) }: la respuesta fue «quizás». ¿Al final sí?
notice-maybes-decide = Si respondiste «quizás»: ¿al final sí?
notice-series-ended = La serie { TITLE($what) } terminó. No habrá encuentros nuevos.
notice-new-round = El próximo encuentro de { TITLE($what) } es el { $when }. ¿Vienes?
notice-new-question = Toca planear el próximo encuentro de { TITLE($what) }. ¿Qué horas te sirven?
notice-round-moved = El próximo encuentro de { TITLE($what) } es el { $when }, porque la hora de siempre no servía.
notice-round-without = El próximo encuentro de { TITLE($what) } es el { $when }, sin { USERS($userIds) }.
notice-round-not-asked = No pude preguntar a { USERS($userIds) } por el próximo encuentro de { TITLE($what) }.
notice-stand-ins = En su lugar he invitado a { USERS($userIds) }.
notice-round-skipped = No hay { TITLE($what) } el { $when }. La serie continúa después.
notice-round-without-time = No hubo hora para el encuentro de { TITLE($what) } previsto a partir del { TIME($from, style: "D") }, así que se salta.
notice-round-called-off = Este encuentro de { TITLE($what) } se cancela. La serie continúa después.
notice-round-organiser-left = Este encuentro de { TITLE($what) } se cancela, porque ya nadie lo organiza.
notice-regular-left = { USERS($userIds) } ha dejado la serie { TITLE($what) }.
notice-regular-dropped = He quitado a { USERS($userIds) } de los habituales de { TITLE($what) }. Quien organiza puede volver a añadir a cualquiera.
notice-regular-missing = { USER($userId) } ha faltado a { TITLE($what) } tres veces seguidas. Seguiré invitando a esa persona, salvo que digas lo contrario.
notice-series-in-doubt = Tres encuentros seguidos de { TITLE($what) } no se pudieron hacer. ¿Quieres mantener la serie? Si no respondes y fallan tres más, termina.
notice-series-paused = La serie { TITLE($what) } está en pausa. No habrá más encuentros hasta que quien organiza la reanude.
notice-series-orphaned = Ya nadie organiza la serie { TITLE($what) }. Termina en una semana, salvo que alguien del grupo se haga cargo.
notice-series-ending = La serie { TITLE($what) } termina. Los encuentros ya publicados siguen en pie, y no habrá nuevos.
notice-series-ended-with = La serie { TITLE($what) } terminó, y se cancela el encuentro del { $when }.

rsvp-asked-already = No tienes lugar en este plan y no puedes volver a pedirlo. Con `/plan` puedes crear tu propio plan.

notice-short-silent = No tengo respuesta de { USERS($userIds) }.
notice-series-handed-over = Ahora organizas tú todos los encuentros de { TITLE($what) }.
thread-welcome = Este hilo es para hablar de { TITLE($what) }.
