plans-title = Tus planes
plans-none = No hay nada a la vista. Empieza algo con `/plan what: Juegos de mesa`.
plans-more = Y { $count } más después.
plans-my-part =
    { $part ->
        [organiser] organizas tú
        [queued] en lista de espera
        [going] dijiste que vas
        [maybe] dijiste que quizás
        [no] dijiste que no
        [picked] elegiste tus horas
       *[unanswered] falta tu respuesta
    }
plans-no-time-yet = Aún sin hora
plans-invitation-link = [invitación]({ $url })
plans-overlaps = ⚠️ coincide con otro plan
plans-decline = No puedo: { $what }
plans-pick = Elegir horas: { $what }
plans-leave = Dejar la serie: { $what }
plans-pick-one = Gestionar un plan
plans-pick-another = Gestionar otro plan
plans-manage = Gestionar: { $what }
plans-next-round = el próximo, el { $when }
plans-next-question = el próximo, a partir del { TIME($start, style: "D") }

tally-over = Terminado.
tally-cancelled = Cancelado.
tally-picked = Con horas elegidas: { $count } de { $asked }.
tally-going = Asistencia: { $count } de { $seats }
tally-maybe = { $count } quizás
tally-unanswered = { $count } sin responder
tally-free =
    { $count ->
        [one] { $count } lugar libre
       *[other] { $count } lugares libres
    }
tally-picked-open = Con horas elegidas: { $count }.
tally-going-open = Asistencia: { $count }
tally-waiting = { $count } en lista de espera

manage-button = Gestionar
manage-not-allowed = Eso solo puede hacerlo quien organiza o un moderador. Tus planes están en `/plans`.
manage-unknown-button = No conozco ese botón. `/plans` muestra los actuales.
manage-delayed = ⚠️ Está guardado, pero aún no puedo avisar a los invitados. { $obstacle }
manage-again = Planear de nuevo
manage-invitation-lost = ⚠️ La invitación ya no está, pero las respuestas se conservan.
manage-repost = Volver a publicar aquí
manage-reposted = Publicada de nuevo.
manage-repost-refused = Discord no me dejó publicarla aquí. Prueba en otro canal.
manage-repost-needless = La invitación sigue ahí, así que no hace falta volver a publicarla.
manage-repost-unseen = Este canal no es visible para { USERS($userIds) }. Usa `/plans` en uno que sí lo sea.
manage-asker = 🙋 { USER($userId) } pide un lugar.
manage-absent = ⚠️ No podremos contar con { USERS($userIds) }. La reserva se mantiene hasta que decidas.
manage-waiting = A la espera de un lugar: { USERS($userIds) }.
manage-admit = Darle un lugar
manage-admit-next = Darle el próximo libre
manage-add-seat = Añadirle un lugar
manage-turn-down = Esta vez no
manage-asker-seated = { USER($userId) } tiene lugar.
manage-asker-queued = { USER($userId) } está en la lista de espera.
manage-asker-turned-down = Le he dicho a { USER($userId) } que esta vez no hay lugar.
manage-asker-gone = Esa petición ya se respondió o se retiró.
manage-most-seats = Un plan tiene como máximo { $most } lugares.
manage-shrink = Dejar el grupo en { $size }
manage-shrunk = Quité los lugares libres y dejé de buscar.
manage-nobody-left = Nadie más tiene lugar. Prueba otra hora o cancela el plan.
manage-nudge = Dar un toque
manage-nudging =
    Dando un toque a { $count ->
        [one] { $count } persona
       *[other] { $count } personas
    }.
manage-nobody-to-nudge = Ya respondió todo el mundo, así que no hay a quién dar un toque.
manage-nudged-lately = Ya recibieron un toque hace poco. Podrás dar otro { TIME($nextAt, style: "R") }.
manage-reschedule = Cambiar la hora

reschedule-none = Que yo sepa, la gente de { TITLE($what) } no coincide a ninguna otra hora en los { $days } días más cercanos. Aun así, puedes poner una o preguntarles. **Planear de nuevo** busca otro grupo.
reschedule-type = Escribir una hora
reschedule-form-title = Mover el plan
reschedule-next = Que yo sepa, la mejor alternativa para { TITLE($what) } es el { $when }. Si lo mueves, pregunto a quienes no hayan dicho que pueden.
reschedule-next-including = Que yo sepa, la mejor alternativa para { TITLE($what) } es el { $when }. Si lo mueves, vuelvo a invitar a { USERS($userIds) }. Pregunto de nuevo a quienes no hayan elegido ya esa hora.
reschedule-move = Mover al { $time }
reschedule-confirm = ¿Mover { TITLE($what) } al { $when }, durante { $length }? Avisaré a los invitados y les preguntaré de nuevo.
reschedule-same-time = Ya está fijado para el { $when }.
reschedule-outdated = Esa hora ya no les sirve a todos, así que no moví nada.
reschedule-moved = Movido al { $when }. Vuelvo a preguntar a quienes no hayan dicho que pueden.

manage-cancel = Cancelar el plan

cancel-confirm = ¿Cancelo el plan { TITLE($what) } del { $when }? Avisaré a los invitados.
cancel-confirm-question = ¿Cancelo { TITLE($what) }? Avisaré a los invitados.
cancel-confirm-series = { TITLE($what) } se repite. ¿Cancelo solo este encuentro o termino también la serie? En ambos casos aviso a los invitados.
cancel-yes = Sí, cancélalo
cancel-done = Cancelado.

repeat-menu = Repetir
repeat-never = No se repite
repeat-weekly = Repetir cada semana
repeat-weekly-hint = El mismo día de la semana, a la misma hora
repeat-fortnightly = Repetir cada dos semanas
repeat-fortnightly-hint = Una semana sí y otra no, a la misma hora
repeat-monthly = Repetir cada mes
repeat-monthly-hint = El mismo día de la semana de cada mes, como el primer viernes
repeat-started =
    Se repite { $every ->
       *[week] cada semana
        [fortnight] cada dos semanas
        [month] cada mes
    }, con esta gente y a esta hora. Cuando termina un encuentro, invito al siguiente.
repeat-asking =
    { $every ->
       *[week] Preguntar cada semana
        [fortnight] Preguntar cada dos semanas
        [month] Preguntar cada mes
    }
repeat-asking-hint = En cada encuentro, todos eligen las horas que les sirven
repeat-started-asking =
    Se repite { $every ->
       *[week] cada semana
        [fortnight] cada dos semanas
        [month] cada mes
    }. Unos días antes, pregunto a estas personas cuándo pueden.
repeat-needs-time = Este plan aún no tiene hora, así que no puede repetirse a la misma. Elige **Preguntar cada semana** o espera a que se fije.
repeat-organiser-may-not = { USER($userId) } no puede planear aquí, así que no puedo publicar más encuentros en su nombre. Un admin puede cambiar quién planea, en `/setup`.
repeat-ended = No se repite.

thread-start = Crear un hilo
thread-started = El hilo está abierto: { CHANNEL($threadId) }
thread-wrong-channel = Discord no tiene hilos en este tipo de canal. Se puede hablar justo debajo de la invitación.
thread-refused = Discord no abrió el hilo. Se puede hablar justo debajo de la invitación.

event-add = Crear evento (todos lo ven)
event-added = { TITLE($what) } ya está entre los eventos del servidor. Si el plan se mueve o se cancela, el evento también.
event-delayed = Discord no responde ahora. Añadiré el evento en cuanto lo haga.
event-refused = Discord no añadió el evento. Puede que el plan ya haya empezado o que el servidor ya tenga 100 eventos.
event-needs-permission = Necesito el permiso **Crear eventos** en este servidor. Pídeselo a un admin.

repeat-skip = Saltar este encuentro
repeat-skipped = Este encuentro se cancela, y la serie continúa después.
repeat-end = Terminar la serie
repeat-round-differs = 🔁 Tus cambios valen solo para este encuentro.
repeat-keep = Aplicar a toda la serie
repeat-kept = Tus cambios valen ahora para todos los próximos encuentros.
repeat-none = Este plan ya no se repite. `/plans` muestra cómo está.
repeat-not-yours = La serie es de { USER($organiserId) }, así que solo esa persona o un moderador pueden cambiarla. Sí puedes cambiar o saltar este encuentro.
repeat-leave = Dejar la serie
repeat-left = Has dejado { TITLE($what) } y no volveré a invitarte.
repeat-left-after = { repeat-left } Conservas tu lugar el { $when }, salvo que digas lo contrario.
repeat-not-in = Esa serie terminó o no te incluye, así que no hay nada que dejar.
repeat-organiser-stays = Tú organizas esta serie. En **Gestionar** puedes terminarla, o elegir **Ceder el plan** y luego **Aplicar a toda la serie**.
repeat-skip-confirm = ¿Saltar este encuentro de { TITLE($what) }? Avisaré a los invitados, y la serie continúa.
repeat-skip-yes = Sí, sáltalo
repeat-end-confirm = ¿Terminar la serie { TITLE($what) }? Avisaré a los habituales.
repeat-ended-now = La serie terminó.
repeat-leave-confirm = ¿Dejar la serie { TITLE($what) }? No te invitaré a los próximos encuentros.
repeat-leave-yes = Sí, la dejo
repeat-pause = Pausar la serie
repeat-paused = La serie queda en pausa, medio año como máximo. Si ya hay un encuentro planeado, se mantiene.
repeat-resume = Reanudar la serie
repeat-keep-going = Mantenerla
repeat-resumed = La serie continúa.
repeat-drop = Dejar de invitar
repeat-dropped = { USER($userId) } ya no es habitual, y se lo he dicho.
repeat-not-regular = { USER($userId) } ya no es habitual de esta serie, así que no cambió nada.
repeat-take-over = Hacerme cargo
repeat-orphaned = Nadie organiza esta serie. Alguien habitual puede pulsar **Hacerme cargo** en su canal.
repeat-has-organiser = Ahora { USER($userId) } organiza esta serie, así que no hace falta hacerse cargo.
repeat-only-regulars = Solo los habituales pueden hacerse cargo de esta serie. Con `/plan` puedes crear la tuya.
repeat-ask-me = Pregúntame siempre
repeat-asking-you = Desde ahora te aviso de cada encuentro de { TITLE($what) }. Eso no te apunta, así que responde también a este si quieres ir.

edit-button = Editar
edit-form-title = Editar el plan
edit-title = Título
edit-place = Dónde
edit-note = Nota
edit-time = Cuándo
edit-time-hint = P. ej., 20:30 o el próximo sábado a las 20:00. Si cambia, vuelvo a preguntar a los invitados.
edit-length = Duración
edit-length-hint = P. ej., 2h o 90 min. Si se alarga, vuelvo a preguntar a los invitados.
edit-saved = Guardado. Las respuestas de los invitados se mantienen.
edit-lengthened = Guardado. El plan dura más, así que vuelvo a preguntar a todos.
edit-unchanged = No cambió nada.
edit-problem =
    ⚠️ { $count ->
        [one] Dejé una parte como estaba.
       *[other] Dejé { $count } partes como estaban.
    } { $problems }
edit-no-common-time = No sé de ninguna hora dentro de { QUOTE($typed) } que les sirva a todos. Indica una hora concreta para moverlo de todos modos.
edit-rest-saved = Tus otros cambios están guardados.
edit-time-passed = Esa hora ya pasó, así que no se movió nada. Pulsa **Editar** para escribir otra.
edit-needs-hour = Un plan de unas horas necesita una hora de inicio. Escríbela también en **Cuándo**, por ejemplo `sábado a las 19:00`.
reminder-menu = Recordatorio
reminder-choice =
    { $reminder ->
       *[hour] Recordar una hora antes
        [day] Recordar un día antes
        [both] Recordar un día y una hora antes
        [none] Sin recordatorio
    }
reminder-saved = Cambié el recordatorio.

guests-button = Invitados y lugares
guests-lead = { TITLE($what) } tiene { $seats } lugares. ¿Para quién es?
guests-added = He invitado a { USERS($userIds) }.
guests-known = Ya pregunté a { USERS($userIds) }. Quien haya rechazado la invitación puede cambiar su respuesta.
guests-remove = Quitar a un invitado
guests-removed = { USER($userId) } ya no tiene invitación.
guests-has-no-seat = { USER($userId) } ya no tiene lugar en este plan. **Gestionar** muestra cómo está.
guests-seats = Cambiar el número de lugares
guests-seat-count = { $count } lugares
guests-seats-changed = El plan tiene ahora { $count } lugares.
guests-seats-out-of-range = Ahora el plan puede tener de { $least } a { $most } lugares. Para menos, quita antes a un invitado.
guests-hand-over = Ceder el plan
guests-handed-over = Ahora { USER($userId) } organiza { TITLE($what) }. Tú sigues en el plan.
guests-round-handed-over = Ahora { USER($userId) } organiza este encuentro. **Aplicar a toda la serie** le cede también la serie.
guests-heir-not-joined = { USER($userId) } no se ha unido, y hace falta para organizar. Pídele que use `/join` o elige a otra persona.
guests-heir-cannot-plan = { USER($userId) } no puede planear aquí, así que no puedo cedérselo. Elige a otro invitado.
guests-heir-silent = { USER($userId) } aún no ha respondido. Cédeselo cuando responda o elige a otro invitado.

event-member-may-not = Un evento del servidor requiere el permiso **Crear eventos**, que no tienes. Pide a un moderador que pulse esto por ti.

moderate-button = Moderar
moderate-not-allowed = Para moderar planes hace falta Gestionar servidor, Gestionar eventos o Gestionar mensajes. Los tuyos están en `/plans`.
moderate-lead =
    { $count ->
        [0] No hay planes en marcha en este servidor.
        [one] Hay un plan en marcha en este servidor.
       *[other] Hay { $count } planes en marcha en este servidor, ordenados por el cambio más reciente.
    }
moderate-plan-menu = Abre un plan para cambiarlo o cancelarlo
moderate-next-page = Página siguiente
moderate-plan-of = Organizado por { USER($userId) } en { CHANNEL($channelId) }.
moderate-bar-menu = Prohibir planear a un miembro
moderate-bar-organiser = Prohibirle planear
moderate-unbar-menu = Dejar que un miembro vuelva a planear
moderate-barred = { USER($userId) } ya no puede crear ni cambiar planes aquí, salvo que sea admin. Aún puede recibir invitaciones.
moderate-barred-list = Sin permiso para planear: { USERS($userIds) }.
moderate-too-many-barred = Puedo prohibírselo a { $most } miembros como máximo. Levanta antes una prohibición, o deja que solo planee un rol en `/setup`.
moderate-stop =
    { $count ->
        [one] Cancelar su plan
       *[other] Cancelar sus { $count } planes
    }
moderate-stopped =
    { $count ->
        [0] { USER($userId) } no tiene planes en marcha.
        [one] He cancelado el plan de { USER($userId) }.
       *[other] He cancelado { $count } planes de { USER($userId) }.
    }
repeat-earlier-round = Ese es un encuentro anterior, así que no ha cambiado nada. En `/plans` están los controles del más reciente.
guests-still-in-thread = No pude sacar a esa persona del hilo privado; pídeselo a un moderador.
