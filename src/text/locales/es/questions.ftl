ask-times = Preguntar cuándo pueden

question-headline = { USER($organiserId) } pregunta a { USERS($guestIds) } qué horas sirven para { TITLE($what) }.
question-days = 🗓️ Entre el { TIME($from, style: "D") } y el { TIME($to, style: "D") }, durante { DURATION($minutes) }
question-one-day = 🗓️ El { TIME($from, style: "D") }, durante { DURATION($minutes) }
question-deadline = Fijaré la mejor hora cuando respondan todos, o el { TIME($deadline, style: "f") }.
question-headline-open = { USER($organiserId) } pregunta qué horas sirven para { TITLE($what) }. Cualquiera puede responder.
question-whole-days = 🗓️ { $length }, en el periodo { $period }
question-deadline-open = Fijaré la mejor hora el { TIME($deadline, style: "f") }.
question-picks-secret = Nadie ve lo que eliges.
question-picks-seen = Quien organiza ve qué eligió cada persona.
question-stuck = Ninguna hora le sirve aún a suficiente gente, así que decide quien organiza. Todavía puedes responder o cambiar tu respuesta.
question-answered = Respondieron
question-lapsed = No se encontró hora para { TITLE($what) }.
question-closed = Esta pregunta está cerrada.

pick-open = Elegir mis horas
pick-lead = ¿Qué horas te sirven para { TITLE($what) }? Dura { $length }. Elige todas las que puedas: se guardan al instante.
pick-menu = Horas que me sirven
pick-menu-if-need-be = Solo si hace falta
pick-none = Ninguna de estas
pick-other-zone = -# Son horas de { $zone }: { $label } es para ti el { TIME($start, style: "f") }.
pick-saved =
    Guardado: { $count ->
        [0] no te sirve ninguna.
        [one] te sirve { $count } hora.
       *[other] te sirven { $count } horas.
    } Puedes cambiarlo aquí hasta que se fije la hora.
pick-saved-instead =
    Guardado: { $count ->
        [0] no te sirve ninguna, así que no las propondré.
        [one] te sirve { $count } hora alternativa, por si el plan se mueve.
       *[other] te sirven otras { $count } horas, por si el plan se mueve.
    }
pick-earlier-question = Ese menú era de antes. Guardé lo que elegiste, pero ahora las horas son estas: elige también entre ellas.
pick-settled =
    { TITLE($what) } será el { $when }. { $standing ->
        [going] Estás en **Voy**.
        [maybe] Dijiste que quizás.
        [no] Tengo anotado que no vas. Pulsa **Voy** si al final puedes.
        [queued] Estás en la lista de espera, y te aviso si te toca un lugar.
       *[unanswered] ¿Puedes ir?
    }
pick-count = Le sirve a { $count }
pick-done = Listo
pick-same = Como la última vez
pick-same-none = Ninguna de tus horas de la última vez está disponible ahora. Elige en el menú.
pick-show-all = Ver todas las horas
pick-busy-hidden = -# Horas ocultas porque tienes algo o no estás: { $count }.
pick-nothing-yet = Aún no has elegido nada. Elige las horas que te sirvan o pulsa **Ninguna de estas**.
pick-finished = Gracias. Te aviso cuando { TITLE($what) } quede fijado a una hora que elegiste.

question-not-asked = No se te preguntó por { TITLE($what) }. Cuando tenga hora, podrás pedir un lugar.
question-not-asked-settled = No tienes invitación para { TITLE($what) }. Pulsa **Voy** en su mensaje para pedir un lugar.
question-asked = He preguntado a todos cuándo pueden.
question-asked-already = Ya les pregunté después de mostrar ese botón. Así está el plan.
question-nobody-to-ask = No queda nadie a quien preguntar. `/plan` busca otro grupo.
question-no-times = Los calendarios y las respuestas descartan todas las horas de esos { $days } días. `/plan` busca otro grupo u otros días.
question-settle-now = Fijar ahora
question-settled = Queda fijado para el { $when }.
question-answers-changed = Las respuestas acaban de cambiar, así que no fijé nada. Pulsa **Gestionar** para ver cómo está.
question-too-few = Ninguna hora les sirve a { $needed } personas para { TITLE($what) }. La mejor es el { $when }, con { $people }.
question-none-fits = Por ahora no hay ninguna hora para { TITLE($what) } que te sirva a ti y a algún invitado.
question-go-with-fewer = Seguir con { $people }
question-other-days = Preguntar por otros días
question-call-off = Cancelar el plan
question-no-answers = Nadie ha respondido aún sobre { TITLE($what) }. La pregunta sigue abierta.
question-needs-unmet = Ninguna hora para { TITLE($what) } les sirve a todas las personas necesarias. La mejor es el { $when }, con { $people }.
question-would-lack = Sería sin { ALL($missing) }.
question-is-settled = Este plan ya tiene hora. **Gestionar** muestra cómo está.
question-settle-lead = ¿Qué hora fijamos para { TITLE($what) }?
question-settle-on = Fijar el { $time }
best-time = • { $when }: le sirve a { $count }
best-time-reluctant = { USER($userId) } (si hace falta)
best-time-needs-unmet = falta alguien necesario
go-ahead = Seguir adelante
go-ahead-lead = Ninguna hora para { TITLE($what) } les sirve a todos, pero { $people } pueden el { $when }. Cualquier invitado puede fijarla con **Seguir adelante**.
go-ahead-not-now = Esa hora ya no les sirve a las personas necesarias, así que no fijé nada. Aún puedes cambiar tus horas.
add-times = Añadir horas
add-times-label = Más horas
add-times-hint = Por ejemplo, viernes 19:00, sábado 15:00 o la próxima semana por la noche
add-times-done = He añadido { ALL($times) } y he pedido a todos que lo miren.
add-times-none-new = No encontré ninguna hora nueva ahí. Escribe una exacta, por ejemplo `viernes 19:00`.
add-times-too-many = Una pregunta admite { $most } horas como máximo. Añade menos o espera a que pasen algunas.
deadline-button = Plazo
deadline-menu = Nuevo plazo
deadline-lead = El plazo termina el { TIME($deadline, style: "f") }. ¿Cuándo debería terminar?
deadline-moved = Ahora el plazo termina el { TIME($deadline, style: "f") }.
deadline-out-of-range = El plazo debe terminar en el futuro y antes de la última hora propuesta. Prueba con **Fijar ahora** o **Añadir horas**.
send-asked-pick-too = He preguntado qué horas sirven para { TITLE($what) }. Elige también las tuyas.

absence-replace = Buscar reemplazo
absence-replacing = Estoy buscando un reemplazo, y te aviso si no encuentro a nadie.
absence-go-on = Seguir igualmente
absence-going-on = El plan sigue adelante. Quien cambie de idea aún puede ir.
absence-settled = Eso ya se resolvió. **Gestionar** muestra cómo está el plan.
absence-nobody-going = Aún no va nadie más. Prueba otra hora o cancela el plan.
question-best-changed = Las respuestas han cambiado la mejor hora, así que aún no hay nada fijado.
pick-saved-reluctant = Guardado: { $count } como sí, y { $reluctant } solo si hace falta. Puedes cambiarlo aquí hasta que se fije una hora.
