group-heading = Grupo { $number }
groups-lead = Los grupos de { TITLE($what) } del { $when }:
groups-changed = Tu grupo para { TITLE($what) } del { $when } ahora es:
groups-short-of = Para un grupo más faltaría: { ALL($missing) }.
notice-left-over = Ningún grupo de { TITLE($what) } del { $when } tiene sitio para ti todavía. Te aviso si eso cambia.
notice-left-over-no-time = Esta vez no encontré un grupo para ti en { TITLE($what) }. Elegir más horas ayuda.
invitation-of-group = **{ $group }** de { TITLE($what) }: { USERS($userIds) }.
invitation-all-picked = Todo el grupo eligió esta hora.
question-split =
    { TITLE($what) } se dividió en { $count ->
        [one] un grupo
       *[other] { $count } grupos
    }, cada uno con su hora y su invitación.
question-deadline-groups = El { TIME($deadline, style: "f") } reparto a quienes respondieron en grupos, cada uno con su hora.
question-deadline-mixed = El { TIME($deadline, style: "f") } reparto a quienes respondieron en grupos pequeños con gente nueva, cada uno con su hora.
tally-split = Grupos: { $count }.
seat-me-with = Siéntame con
seat-me-lead = Si { TITLE($what) } se divide en grupos, ¿a quién quieres en el tuyo? Elige hasta tres. Nadie lo ve.
seat-me-saved = Guardado. Haré lo posible por ponerte con esas personas, y nadie lo ve.
seat-me-sign-up-first = Apúntate primero, con **Voy** o eligiendo tus horas. Después podrás decir con quién quieres estar.
split-button = Dividir en grupos
split-lead =
    { TITLE($what) } da para { $count ->
        [one] un grupo
       *[other] { $count } grupos
    }. Solo tú ves esto hasta que lo publiques.
split-none = Con quienes se apuntaron no sale ningún grupo de este tamaño. Prueba otro tamaño o espera a más gente.
split-too-small = Cada grupo necesita { $people } personas para cubrir los roles. Elige un tamaño mayor.
split-left-over = **Sin grupo ({ $count })**: { $names }
split-size = Tamaño de los grupos
split-size-exact = Grupos de { $most }
split-size-range = Grupos de { $fewest } a { $most }
split-mix = Mezclar a la gente
split-unmix = Mantener juntas las amistades
split-post = Publicar los grupos
split-posted = Los grupos están publicados. Si alguien se apunta tarde o se da de baja, los ajusto.
split-posted-as-plans = Cada grupo tiene ahora su propio plan. Puedes gestionarlos en `/plans`.
split-outdated = Las respuestas cambiaron, así que no publiqué nada. Así quedan los grupos ahora.
split-move = Mover a alguien
split-move-lead = ¿A qué grupo va { USER($userId) }?
split-move-to = Mover a
split-move-beside = Mover al grupo de
split-moved = { USER($userId) } está ahora en el grupo { $number }.
split-swapped = { USER($userId) } está ahora en el grupo { $number }. Para que los grupos cuadren, { USER($swappedId) } ocupa su lugar anterior.
split-not-signed-up = { USER($userId) } no está entre estas personas. Elige a alguien que aparezca aquí.
split-every-round = Dividir cada vez
split-auto = Dividir por mí más tarde
split-auto-stop = Dejar de dividir automáticamente
split-auto-before = Publicaré los grupos por mi cuenta, tres horas antes de empezar.
split-auto-at-deadline = Publicaré los grupos por mi cuenta cuando venza el plazo para responder.
split-auto-stopped = Ya no publico grupos por mi cuenta.
groups-draft-changed = Esos grupos ya no están al día. Pulsa **Gestionar** y luego **Dividir en grupos**.
groups-none-to-post = Todavía no hay ningún grupo que publicar. Prueba otro tamaño o espera a más gente.
groups-move-impossible = No encontré forma de poner ahí a { USER($userId) } y que ambos grupos funcionen. Prueba otro grupo u otro tamaño.
introductions-start = Iniciar presentaciones
introductions-title = Presentaciones
introductions-started = Cada dos semanas preguntaré aquí qué horas sirven, y repartiré a quienes respondan en grupos de 3 a 4 que aún no se conocen. Tú solo participas si también respondes.
introductions-running = Las presentaciones ya están en marcha, en { CHANNEL($channelId) }. En **Gestionar** puedes pausarlas o terminarlas.
introductions-explained = Presentaciones: grupos pequeños cada dos semanas.
ask-me-organiser = Tú organizas esta serie, así que no hace falta que te apuntes. `/plans` siempre muestra el próximo encuentro.
