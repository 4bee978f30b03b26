join-button = Me apunto
join-what-is-stored = Qué se guarda
join-consent-counting = Mientras el recuento esté activado, cuento cuántas veces los miembros que se han unido intercambian respuestas, menciones y reacciones, charlan, comparten llamada o van juntos a un plan, también en el historial reciente si un admin lo permite. Nunca leo lo que escribes. `/me forget` lo borra todo.
join-consent-not-counting = Guardo tu zona horaria, tu horario y los amigos que indiques. Nunca leo tus mensajes, y te preguntaría antes de contarlos. `/me forget` lo borra todo.
join-small-print = -# Guardo tu zona horaria y tu horario. Si el recuento está activado, cuento cuánto interactúas con otros miembros, también en el historial reciente, pero nunca leo lo que escribes. `/me forget` lo borra todo.
join-is-it = **¿Tu reloj marca { $time }?** Si es así, basta un toque. Si no, o para poner tu horario, pulsa **Me apunto**.
join-yes = Sí, marca { $time }
join-offer = Para responder nunca hace falta unirse. Si te unes, puedo sugerirte para los planes de tus amigos, a horas que te sirvan.
join-to-befriend = Para indicar amigos tienes que unirte. Después los añado enseguida.
join-to-plan = Para planear tienes que unirte. Después sigo enseguida con tu plan.
join-to-answer = En este servidor los planes son solo para quienes se han unido. Únete y paso tu respuesta enseguida.
join-needs-zone = Primero necesito tu zona horaria, por ejemplo `/join timezone: Madrid`.
join-still-erasing = Todavía estoy borrando tus datos. Inténtalo de nuevo en un minuto.

joined-first-time = ¡Ya estás dentro! Ahora puedo sugerirte para planes aquí.
joined-again = Ya te habías unido aquí. Esto es lo que tengo ahora:
joined-next-steps = `/me hours` los cambia y `/plan` reúne a un grupo.
counting-turned-on = **El recuento ya está activado aquí**, para que pueda sugerir a gente que se conoce. Te uniste sin él, así que no cuento nada tuyo hasta que aceptes. Puedes planear igualmente.
counting-agree = Acepto
counting-decline = No, gracias
counting-agreed = Gracias. Ahora aprendo a quién conoces aquí por cuánto interactúas.
counting-declined = Aquí no cuento nada tuyo. Si cambias de idea, `/join` vuelve a preguntar.

form-join-title = Únete a Convene
form-hours-title = Tu horario habitual
form-zone = Zona horaria
form-zone-hint = Una ciudad cercana, o qué hora es donde estás.
form-zone-is-it = ¿Tu reloj marca { $time }? Entonces déjalo vacío. Si no, escribe una ciudad o tu hora.
form-boxes = ¿Cuándo sueles estar libre?
form-box =
    { $box ->
        [weekday-mornings] Mañanas entre semana
        [weekday-afternoons] Tardes entre semana
       *[weekday-evenings] Noches entre semana
        [weekend-days] Fines de semana de día
        [weekend-evenings] Noches de fin de semana
        [late-nights] Hasta la madrugada
    }, { $hours }
form-zone-example = Madrid
form-hours = Horario habitual
form-hours-hint-new = Solo si las casillas no te sirven. Lo que escribas aquí las sustituye.
form-hours-hint-change = Cuándo sueles estar libre. Déjalo vacío para no cambiarlo.
form-hours-example = lun-vie 18:00-23:00, findes 10:00-01:00

habits-zone = **Zona horaria:** { $zone }
habits-hours = **Horario habitual:** { $hours }
habits-default-hours = **Horario habitual:** { $hours } (por defecto)

card-post = Publicar la tarjeta
card-title = ¿Quieres que te inviten a planes?
card-body = Convene encuentra gente que se conoce y una hora en la que todos están libres. Únete y podrás crear planes con `/plan` y aparecer como sugerencia en los de los demás.
card-consent-heading = Qué aceptas
card-posted = La tarjeta para unirse ya está publicada. Fíjala para que la vea también la gente nueva.
card-wrong-channel = No puedo publicar aquí. Prueba en un canal de texto.
card-bot-cannot-post = No tengo { ALL($permissions) } en este canal. Un admin puede concedérmelo, o puedes probar en otro canal.
card-too-soon = La tarjeta para unirse se acaba de publicar. Podrás volver a publicarla { TIME($nextAt, style: "R") }.

help-title = ¿Qué quieres hacer?
help-commands =
    {"**"}Una cena con amigos**
    `/plan what: Cena with: @Ana @Leo`
    {"**"}Una campaña, la noche que mejor venga**
    `/plan what: Campaña with: @Ana @Leo @Eva needs: @Gwen at-least: 4 when: cada semana`
    {"**"}Una noche de club para todos**
    `/plan what: Noche de club open: True when: cada jueves 19:00`
    {"**"}Un viaje**
    `/plan what: Viaje with: @Ana @Leo duration: un fin de semana when: próximos 3 meses`
help-for-you =
    `/plans` muestra lo que viene.
    `/join` me deja sugerirte para planes.
    `/me away`, `/calendar link` y `/calendar upload` indican cuándo no puedes.
    `/me avoid` te mantiene lejos de alguien.
    `/me forget` borra tus datos.
help-ties-heading = Cómo sé a quién conoces
help-ties-counting = Por los amigos que indicas con `/me friend`, y por respuestas, menciones, reacciones, charlas, tiempo en canales de voz y planes compartidos entre dos personas que se han unido. Tiene que ser mutuo, y se desvanece con el tiempo. Nadie ve nunca una puntuación.
help-ties-not-counting = Solo por los amigos que indicas con `/me friend`. Aquí el recuento está desactivado.
help-stored-heading = Qué se guarda
help-stored =
    Hasta que te unas: solo tu ID y tus respuestas en los planes donde te nombran o respondes, tu lista de personas a evitar y `/me invitations` si los configuras, y durante un día cuántas veces te ha mencionado alguien.
    Cuando te unes: tu zona horaria, tu horario y tus ausencias, tus listas de amigos y de personas a evitar, los enlaces y horas ocupadas de tus calendarios, tus planes{ $counting ->
        [on] , y un recuento, que se va desvaneciendo, de cuánto interactúas con cada miembro
       *[off] {""}
    }.
    Todo está cifrado. Nunca guardo lo que escribes ni los títulos de tus eventos de calendario.
help-privacy-heading = Tu privacidad
help-privacy = Nadie más ve tu círculo, tu lista de personas a evitar ni lo que hay en tu calendario. Quien planea contigo sí se entera de algunas horas en las que estás libre. `/me export` te da todos tus datos y `/me forget` los borra. Ambos funcionan también por mensaje directo.
help-policy-button = Política de privacidad
help-policy-attached = Aquí tienes la política de privacidad.
