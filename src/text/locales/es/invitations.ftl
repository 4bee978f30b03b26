plan-when = 🗓️ { TIME($start) } ({ TIME($start, style: "R") }), durante { DURATION($minutes) }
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
invitation-stale-reactions = -# Los ✅ o ❌ anteriores ya no cuentan. Pulsa **Voy** o **No puedo** para responder.
invitation-cancelled = **Cancelado.**
invitation-over = Este plan ya terminó.
invitation-confirmed = **Confirmado:** va todo el mundo.
invitation-is-on =
    {"**"}Confirmado:** va suficiente gente{ $free ->
        [0] {""}
        [one] , y queda { $free } lugar libre de { $seats }
       *[other] , y quedan { $free } lugares libres de { $seats }
    }.
invitation-needs = Habrá plan en cuanto vayan { $atLeast }.
invitation-file = Abre el archivo para añadirlo a tu calendario.
invitation-no-file = Con **Adjuntar archivos** y con las subidas permitidas aquí podría añadir un archivo de calendario.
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
rsvp-organiser-said-no = { rsvp-said-no } El plan sigue sin ti, salvo que lo muevas o lo canceles.
rsvp-queued = Estás en la lista de espera de { TITLE($what) }. Te aviso si te toca un lugar.
rsvp-asked = Has pedido un lugar en { TITLE($what) }. Decide quien organiza, y te aviso si lo consigues.
rsvp-not-needed = No hace falta responder: es un plan abierto y nadie espera tu respuesta.
rsvp-not-invited = No tienes invitación para { TITLE($what) }, pero puedes pedir un lugar a quien organiza.
rsvp-no-seat = Esta vez no tengo lugar para ti. Crea tu propio plan con `/plan`.
rsvp-queue-full = La lista de espera de este plan está llena. Crea el tuyo con `/plan`.

clash-warning = ⚠️ Has aceptado planes que coinciden: { ALL($plans) }.
clash-plan = { TITLE($what) } ({ $when })

notice-offer = Hay un lugar para ti en { TITLE($what) } el { $when }.
notice-offer-with-deadline = { notice-offer } Si no respondes antes del { TIME($endsAt, style: "f") }, pasa a otra persona.
notice-seated = Ya tienes lugar en { TITLE($what) } el { $when }.
notice-queued = { TITLE($what) } será el { $when }, pero puede ir más gente de la que cabe. Estás en la lista de espera, y te aviso si te toca un lugar.
notice-absent = No podremos contar con { USERS($userIds) } para { TITLE($what) } el { $when }. Como fue elección tuya, la reserva se mantiene hasta que decidas. **Cambiar la hora** ofrece horas que sirven a todo el grupo.
notice-short = { TITLE($what) }, el { $when }, tiene { $going } de las { $needed } personas que necesita, y queda el tiempo justo para arreglarlo.
notice-asked = Hay que buscar otra hora para { TITLE($what) }. Elige las que te sirvan antes del { TIME($deadline, style: "f") }.
notice-nudge-to-pick = ¿Qué horas te sirven para { TITLE($what) }? Los demás esperan tu respuesta.
notice-settled = { TITLE($what) } será el { $when }. Como a esa hora puedes, te anoto en **Voy**.
notice-called-off = Se canceló el plan { TITLE($what) }.
notice-unfilled =
    No encontré a nadie para { $free ->
        [one] { $free } lugar libre
       *[other] { $free } lugares libres
    } en { TITLE($what) } el { $when }. Seguiré buscando, salvo que prefieras cambiar el plan.
notice-find-time = Buscar otra hora
notice-seat-request = Petición de lugar en { TITLE($what) } de parte de { USERS($userIds) }.
notice-decide = Decidir
notice-closed = -# ✓ Aquí ya no hay nada que responder.
notice-nudge = ¿Puedes ir a { TITLE($what) } el { $when }?
notice-moved = { TITLE($what) } pasa al { $when }. ¿Puedes ir?
notice-lengthened = { TITLE($what) }, el { $when }, ahora dura { $length }. ¿Todavía puedes ir?
notice-invited = { USER($organiserId) } te invita a { TITLE($what) } el { $when }.
notice-removed = Cambiaron los invitados de { TITLE($what) }, el { $when }, y ya no tienes lugar.
notice-handed-over = Ahora organizas tú { TITLE($what) }, el { $when }.
notice-clashing-offer = { notice-offer } Coincide con otro plan que aceptaste después, así que no he confirmado que vas. Si no respondes antes del { TIME($endsAt, style: "f") }, pasa a otra persona.
notice-skipped = Se canceló el encuentro de { TITLE($what) } del { $when }. La serie continúa después.
notice-cancelled = Se canceló el plan { TITLE($what) } del { $when }.
notice-organiser-left = Se canceló el plan { TITLE($what) } del { $when }, porque quien lo organizaba se fue.
notice-reminder = ⏰ Recordatorio: { TITLE($what) } empieza { TIME($start, style: "R") } ({ TIME($start, style: "t") }).
notice-series-ended = No encontré hora para el próximo encuentro de { TITLE($what) }. Ya no se repite; empieza de nuevo con `/plan`.

rsvp-asked-already = No puedes volver a pedir lugar en este plan. Te aviso si consigues uno, y con `/plan` puedes crear tu propio plan.

notice-short-silent = No tengo respuesta de { USERS($userIds) }.
notice-series-handed-over = Ahora organizas tú todos los encuentros de { TITLE($what) }.
