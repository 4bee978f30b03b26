request-needs-title = Di cuál es el plan, por ejemplo `what: Juegos de mesa`.
request-fewest-above-most = `at-least` es { $atLeast }, pero el grupo es de { $people } como máximo. Usa `people: { $atLeast }` o un `at-least` más bajo.
request-organiser-left-out = Siempre formas parte de tu propio plan. Quita tu nombre de `without`.
request-group-too-large = Un grupo tiene como máximo { $most } personas, contándote a ti. Pon menos en `with`.
request-named-and-left-out = { USER($userId) } está en `with` y en `without`. Deja solo uno.
request-names-avoided = { USER($userId) } está en tu lista de personas a evitar. Quita su nombre de `with` o cambia la lista con `/me avoid`.
request-names-role = `{ $option }` admite personas, no roles. Para elegir invitados de un rol, usa la opción `role`.
request-unknown-person = No sé quién es { QUOTE($typed) }. Escribe @ y elige a cada persona en la lista de Discord, por ejemplo `{ $option }: @Ana @Leo`.
request-out-of-range = `{ $option }` es un número entero de { $least } a { $most }, por ejemplo `{ $option }: { $example }`.
request-time-passed = Esa hora ya pasó. Usa `/plan` de nuevo con un `when` posterior, por ejemplo `when: mañana por la noche`.
request-needs-role = En este servidor solo planean quienes tienen { ROLE($roleId) }. Pídeselo a una de esas personas o a un admin.
request-named-cannot-see =
    Este canal no es visible para { USERS($userIds) }. Planea en uno que sí lo sea, o deja fuera a { $count ->
        [one] esa persona
       *[other] esas personas
    }.
request-names-bot =
    { USERS($userIds) } { $count ->
        [one] es un bot
       *[other] son bots
    }, y a los bots nunca se les invita. Nombra solo a personas.
request-named-takes-none =
    { USERS($userIds) } { $count ->
        [one] ha limitado sus invitaciones, así que no puedo enviarle una. Planea sin esa persona; aún podrá
       *[other] han limitado sus invitaciones, así que no puedo enviárselas. Planea sin esas personas; aún podrán
    } pedir un lugar.
request-named-not-joined =
    En este servidor los planes son solo para quienes se han unido, y { USERS($userIds) } { $count ->
        [one] no lo ha hecho. Pídele que use `/join` o planea sin esa persona.
       *[other] no lo han hecho. Pídeles que usen `/join` o planea sin esas personas.
    }
request-private-thread-too-large = En un servidor tan grande no puedo saber quién está en este hilo privado. Nombra a los invitados en `with`.
request-member-too-fast = Estás planeando demasiado rápido. Espera unos segundos y vuelve a intentarlo.
request-server-too-fast = Hay mucha gente planeando a la vez. Espera unos segundos y vuelve a intentarlo.
request-solver-busy = Estoy con muchos planes ahora mismo. Inténtalo de nuevo en un minuto.
request-too-many-plans = Ya tienes { $most } planes pendientes. Cancela antes uno con `/plans`.

plan-with-title = Hacer un plan juntos
plan-with-what = ¿Qué?
plan-with-what-example = Juegos de mesa
plan-with-when = ¿Cuándo?
plan-with-when-hint = Déjalo vacío para los próximos 14 días.
plan-with-when-example = el viernes por la noche
plan-with-people = ¿Cuántas personas?
plan-with-people-hint = Déjalo vacío para un plan de dos. Después puedes añadir personas.
form-plan-title = Hacer un plan
form-plan-who = ¿Con quién?
form-plan-who-hint = No hace falta que se hayan unido. Para los demás lugares, sugiero gente yo.
form-plan-people-hint = Contándote a ti. Déjalo vacío para 4, o para todas las que elegiste si son más.
form-plan-open-people-hint = Contándote a ti. Déjalo vacío para quien se apunte.

request-has-invite = Un plan no puede llevar una invitación a un servidor de Discord, porque AutoMod no revisa lo que publico. Quita el enlace y publícalo tú.
request-barred = Un moderador te ha prohibido planear en este servidor. Aún puedes responder a invitaciones y cancelar tus planes con `/plans`.

doubt-half-of-day = Esa hora puede ser antes o después del mediodía. ¿Cuál quieres decir?
doubt-role = `with` admite personas, y Discord no me dice quién tiene un rol. Puedo elegir entre quienes lo tienen y se han unido, como hace la opción `role`.
doubt-all-of-role = Todos los de { $role } que se han unido ({ $count })
doubt-some-of-role = Elegir a { $count } de { $role }
doubt-title = El título parece decir cuándo o con quién, y esta vista previa no lo tiene en cuenta. El último botón sí.
doubt-stretch = He buscado { DURATION($minutes) } dentro de esos días. ¿Querías decir todo ese tiempo?
doubt-whole-stretch = Planear todo ese tiempo
doubt-with = Con { ALL($names) }
doubt-from-role = Invitados de { $role }
doubt-expired = Esa opción ya no está disponible. Usa `/plan` de nuevo.
