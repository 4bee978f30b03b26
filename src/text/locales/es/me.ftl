me-picked-self = Eres tú. Elige a otra persona en `member`.
me-picked-bot = Es un bot, y a los bots nunca se les invita. Elige a una persona en `member`.

show-away = **Ausente:** { $dates }
show-reminders =
    {"**"}Recordatorios por mensaje directo:** { $byDm ->
        [on] activados
       *[off] desactivados
    }
show-change-hours = Cambiar horario

show-circle = -# **Tu círculo:** { $circle }
circle-in-dm = Cada servidor tiene el suyo. Usa `/me show` allí para verlo.
circle-not-joined = No te has unido en este servidor. Con `/join` es solo un paso.
circle-empty-counting = Nadie todavía. Indica amigos con `/me friend` o charla con quienes se han unido.
circle-empty-not-counting = Nadie todavía. Indica amigos con `/me friend`.
circle-list =
    { $count ->
        [one] { USERS($userIds) }
       *[other] { USERS($userIds) } (sin un orden concreto)
    }
circle-long-list =
    { USERS($userIds) }, además de { $more ->
        [one] { $more } persona más
       *[other] otras { $more } personas
    } (sin un orden concreto)

hours-saved = Guardado, para todos tus servidores.
hours-change = Cambiar

away-saved = No contaré contigo para planes nuevos: **{ $dates }**.
away-saved-with-plans =
    { away-saved } En esas fechas aún vas a { $count ->
        [one] { $count } plan
       *[other] { $count } planes
    }: mira `/plans`.
away-next = Las próximas fechas: { $dates }.
away-removed = Fechas quitadas.
away-none = No tienes ausencias. Elige días abajo o escríbelos: `/me away dates: la semana que viene`, `jueves de 14:00 a 22:00` o `4 días de trabajo y 4 libres desde el lunes`.
away-heading = Tus ausencias:
away-remove-menu = Quitar fechas
away-pick-menu = Elige los días en que no estás
away-by-pattern = Ya ocupado por un patrón
away-list-full = Puedo guardar { $most } ausencias a la vez. Usa `/me away` para quitar una antes.

friend-list =
    Amigos que has indicado aquí: { USERS($userIds) }.
    -# Para quitar a alguien, pon su nombre en `member` con `remove: True`.
friend-list-empty = Aún no has indicado amigos aquí. Elige abajo a la gente que conoces, o abre el menú de alguien y elige **Aplicaciones → { command-add-as-friend }**.
friend-menu = Añadir amigos
friend-added =
    { USERS($userIds) } ya { $count ->
        [one] cuenta
       *[other] cuentan
    } entre tus amigos en los planes que crees. No aviso a nadie. Si es mutuo, cuenta en los planes de todos.
friend-removed =
    { USERS($userIds) } ya no { $count ->
        [one] está
       *[other] están
    } en tu lista de amigos.
friend-not-joined =
    { USERS($userIds) } no se { $count ->
        [one] ha
       *[other] han
    } unido aquí, así que no guardé nada al respecto. Aun así, puedes usar `with` para invitar a quien quieras a un plan.
friend-list-full = Aquí puedes indicar { $most } amigos como máximo, así que no guardé nada. Quita antes a alguien.
friend-too-many-at-once = Puedo con { $most } personas a la vez. Pon menos en `members`, y el resto después.
friend-picked-self = Eres tú. Elige a otra persona.
friend-picked-bot = Es un bot, y a los bots nunca se les invita. Elige a una persona.

avoid-list =
    Evitas a { USERS($userIds) }. Nunca te elijo para un plan en común ni te aviso de los suyos. Nadie más lo sabe.
    -# Añade `member` y `remove: True` para quitar a alguien.
avoid-list-empty = Tu lista de personas a evitar está vacía. Para no coincidir con alguien, usa `/me avoid member: @alguien`. No se le avisa.
avoid-added =
    Desde ahora no te elegiré para un plan con { USER($userId) }, no te avisaré de los suyos ni te añadiré a sus hilos. No podrá ocupar un lugar en tus planes abiertos.
    -# Otros aún pueden invitarte junto a esa persona, y entonces te aviso en privado. Nunca diré que la evitas, pero alguien que se empeñe podría deducirlo.
avoid-shared = Coincides con esa persona en { ALL($titles) }. Eso sigue igual, salvo que decidas otra cosa.
avoid-shared-plan = { TITLE($what) }
avoid-removed = { USER($userId) } ya no está en tu lista de personas a evitar.
avoid-not-listed = { USER($userId) } no está en tu lista de personas a evitar, así que nada cambia. `/me avoid` muestra la lista.
avoid-list-full = Tu lista de personas a evitar está llena, con { $most }. Quita antes a alguien.

invitations-choice =
    { $from ->
       *[anyone] cualquiera
        [circle] mi círculo
        [nobody] nadie
    }
invitations-from =
    { $from ->
       *[anyone] Aceptas invitaciones de **cualquiera**.
        [circle] Aceptas invitaciones de **tu círculo**: los amigos que indicas y la gente con la que hablas. `/me show` te los muestra.
        [nobody] No aceptas invitaciones de **nadie**. Aun así, puedes ocupar un lugar en un plan abierto.
    }
invitations-no-circle = No te has unido, así que tu círculo está vacío y nadie puede invitarte. Empieza uno con `/join`.
invitations-how-to-change = -# Vale en todos los servidores. Se cambia con la opción `from`.

reminders-on = Los recordatorios por mensaje directo están **activados**. Para que lleguen, permite en Discord los mensajes directos del servidor.
reminders-off = Los recordatorios por mensaje directo están **desactivados**. Te aviso en el canal del plan.
reminders-turn-on = Activar
reminders-turn-off = Desactivar

data-none = No tengo nada guardado sobre ti.
data-exported = Aquí tienes todos tus datos, de todos los servidores.
data-exported-compressed = { data-exported } El archivo es grande, así que va comprimido con gzip.

forget-confirm = Esto borra tu horario, calendarios, amigos, lista de personas a evitar, recuentos y tu elección de `/me invitations` en **todos los servidores**, y te saca de todos los planes. No se puede deshacer. Antes puedes pedir una copia con `/me export`.
forget-cancels =
    ⚠️ También cancela { $count ->
        [one] el plan
       *[other] los { $count } planes
    } que organizas. Para conservar uno, cédelo antes en `/plans`.
forget-yes = Borrar mis datos
forget-no = Conservarlos
forget-done = Tus datos están borrados, y ya no cuento tus interacciones ni te sugiero para planes. Aún pueden nombrarte en un plan, salvo que lo impidas con `/me invitations`.
forget-kept = No se borró nada.
data-file-refused = Discord no acepta archivos aquí ahora mismo. Usa `/me export` en un mensaje directo conmigo, o inténtalo más tarde.
