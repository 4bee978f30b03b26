ask-times = Preguntar cuándo pueden

question-headline = { USER($organiserId) } pregunta a { USERS($guestIds) } qué horas sirven para { TITLE($what) }.
question-days = 🗓️ Entre el { TIME($from, style: "D") } y el { TIME($to, style: "D") }, durante { DURATION($minutes) }
question-one-day = 🗓️ El { TIME($from, style: "D") }, durante { DURATION($minutes) }
question-deadline = Fijaré la mejor hora cuando respondan todos, o el { TIME($deadline, style: "f") }. Nadie ve lo que eliges.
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

absence-replace = Buscar reemplazo
absence-replacing = Estoy buscando un reemplazo, y te aviso si no encuentro a nadie.
absence-go-on = Seguir igualmente
absence-going-on = El plan sigue adelante. Quien cambie de idea aún puede ir.
absence-settled = Eso ya se resolvió. **Gestionar** muestra cómo está el plan.
absence-nobody-going = Aún no va nadie más. Prueba otra hora o cancela el plan.
