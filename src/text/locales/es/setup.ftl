welcome =
    {"**"}Hola, soy Convene.** Encuentro gente que se conoce y una hora en la que todos están libres.
    Prueba `/plan`. Tus invitados no necesitan unirse. Hay más en `/help`.
welcome-admins = **Admins:** para saber quién conoce a quién, puedo contar las respuestas entre quienes se unan, de los últimos { $days } días. Nunca leo lo que escribieron. Abarca todos los canales que veo, salvo los que excluyas en **Configurar**.
welcome-admins-not-counting = **Admins:** con un toque publico una tarjeta para que los miembros se unan y pueda sugerirlos para planes.
welcome-start = Publicar tarjeta y leer historial
welcome-done =
    { $history ->
        [read] La tarjeta para unirse ya está publicada, y leeré el historial reciente de cada persona que se una, en menos de un minuto.
       *[unread] La tarjeta para unirse ya está publicada.
    } Fíjala para que la vea también la gente nueva. El resto de los ajustes está en `/setup`.
welcome-set-up = Configurar

setup-needs-admin = Para configurarme hace falta el permiso Gestionar servidor. Para participar, usa `/join`.
setup-unknown-setting = No conozco ese ajuste. Usa `/setup` de nuevo.
setup-title = Configurar Convene
setup-refresh = Actualizar
setup-permissions-complete = Tengo todo lo que necesito en este canal.
setup-permissions-missing = ⚠️ En este canal no tengo **{ ALL($permissions) }**. Concédeselo a mi rol en Ajustes del servidor → Roles, o en los permisos del canal.
setup-members =
    { $count ->
        [one] Se ha unido { $count } miembro
       *[other] Se han unido { $count } miembros
    }.
setup-counting-heading = Recuento
setup-counting-on = **Activado.** Cuento cuánto interactúan quienes se unen, sin leer lo que escriben.
setup-counting-off = **Desactivado.** Los planes usan los amigos que cada miembro indica con `/me friend`. Si lo activas, pregunto primero a quienes se unieron mientras tanto.
setup-counting-off-everywhere = **Desactivado** en todos los servidores, por decisión de quien gestiona este bot. Los planes usan los amigos que cada miembro indica con `/me friend`.
setup-counting-ignored = Se ignora: { CHANNELS($channelIds) }.
setup-counting-turn-on = Activar el recuento
setup-counting-turn-off = Desactivar el recuento
setup-counting-keep = Mantener el recuento
setup-counting-confirm-off = Desactivar el recuento también **borra todo lo contado hasta ahora** en este servidor. Se conservan los miembros, sus horarios y los amigos que indicaron, y `/plan` sigue funcionando con eso.
setup-ignore-menu = Canales y categorías que ignorar
setup-ignore-explained = No cuento nada en los que elijas, ni en sus hilos.
setup-page-channels = Ignorar canales
setup-history-heading = Historial reciente
setup-history-read = Leer historial reciente
setup-history-stop = Dejar de leer historial
setup-history-offer = También puedo contar las respuestas de los últimos { $days } días, y las que me pierda sin conexión.
setup-history-stopped = **Detenido.** { setup-history-offer }
setup-history-message-count =
    { $messages ->
        [one] { $messages } mensaje
       *[other] { $messages } mensajes
    }
setup-history-channel-count =
    { $channels ->
        [one] { $channels } canal
       *[other] { $channels } canales
    }
setup-history-reading = **Leyendo…** { setup-history-message-count } por ahora; llevo { $done } de { setup-history-channel-count }.
setup-history-unreadable = ⚠️ No puedo leer ningún canal. Concédeme **Ver canal** y **Leer el historial de mensajes**, y pulsa Actualizar.
setup-history-awaits-members = **Permitido.** Empezaré cuando se hayan unido dos miembros.
setup-history-starting = **Empezando…**
setup-history-done =
    {"**"}Terminado** { TIME($finishedAt, style: "R") }: { setup-history-message-count } en { setup-history-channel-count }. { $newcomers ->
        [waiting] Enseguida me pondré al día con los miembros más nuevos.
       *[none] Me pongo al día con cada miembro que se una después.
    }
setup-history-needs-counting = El recuento está desactivado en este servidor, así que no tiene sentido leer el historial. Actívalo primero.
setup-planners-heading = Quién puede planear
setup-planners-everyone = Todo el mundo. Elige un rol abajo para limitarlo.
setup-planners-role = Admins y miembros con { ROLE($roleId) }.
setup-planners-role-deleted = ⚠️ Solo admins, porque el rol elegido se eliminó. Elige otro, y luego quítalo si cualquiera puede planear.
setup-planners-menu = Quién puede planear (vacío para todos)
setup-language = Publico en **{ $language }**.
setup-page-language = Idioma
setup-language-menu = Idioma de los mensajes públicos
setup-language-automatic = El idioma del servidor en Discord
setup-guests-heading = A quién se puede invitar
setup-guests-anyone = Cualquiera, se haya unido o no.
setup-guests-joined-only = Solo a miembros que se han unido.
setup-guests-keep-to-joined = Solo quienes se unieron
setup-guests-allow-anyone = Admitir a cualquiera
setup-moderation = AutoMod no revisa los títulos, ubicaciones ni notas de los miembros en lo que publico.
